<Defs>
  <!-- What the roles bring. -->
  <UnlockDef>
    <defName>trim</defName>
    <label>Trim</label>
    <cost>1</cost>
    <hiddenIn>research, loadout</hiddenIn>
    <stats><li stat="underway:speed" times="1.1"/></stats>
  </UnlockDef>

  <UnlockDef>
    <defName>bright-lamps</defName>
    <label>Bright lamps</label>
    <cost>1</cost>
    <hiddenIn>research, loadout</hiddenIn>
    <stats><li stat="light" plus="8"/></stats>
  </UnlockDef>

  <UnlockDef>
    <defName>ribs</defName>
    <label>Ribs</label>
    <cost>1</cost>
    <hiddenIn>research, loadout</hiddenIn>
    <stats><li stat="underway:max-health" plus="40"/></stats>
  </UnlockDef>

  <UnlockDef>
    <defName>accumulator</defName>
    <label>Accumulator</label>
    <cost>1</cost>
    <hiddenIn>research, loadout</hiddenIn>
    <stats><li stat="underway:max-energy" plus="40"/></stats>
  </UnlockDef>

  <!-- The loadout. -->
  <UnlockDef>
    <defName>racing-screw</defName>
    <label>Racing screw</label>
    <description>15% more speed.</description>
    <picture>M4 18Q8 4 20 4Q16 10 18 18Z</picture>
    <cost>1</cost>
    <loadoutCost>2</loadoutCost>
    <hiddenIn>research</hiddenIn>
    <stats><li stat="underway:speed" times="1.15"/></stats>
  </UnlockDef>

  <UnlockDef>
    <defName>double-hull</defName>
    <label>Double hull</label>
    <description>40 more hull.</description>
    <picture>M12 3l8 3v6q0 6-8 9q-8-3-8-9V6Z</picture>
    <cost>1</cost>
    <loadoutCost>2</loadoutCost>
    <hiddenIn>research</hiddenIn>
    <stats><li stat="underway:max-health" plus="40"/></stats>
  </UnlockDef>

  <UnlockDef>
    <defName>reserve-cells</defName>
    <label>Reserve cells</label>
    <description>30 more energy.</description>
    <picture>M7 5h10v16H7ZM10 5V3h4v2M13 9l-3 4h4l-3 4</picture>
    <cost>1</cost>
    <loadoutCost>1</loadoutCost>
    <hiddenIn>research</hiddenIn>
    <stats><li stat="underway:max-energy" plus="30"/></stats>
  </UnlockDef>

  <UnlockDef>
    <defName>searchlight</defName>
    <label>Searchlight</label>
    <description>The lamps reach 10 m further.</description>
    <picture>M2 12Q12 2 22 12Q12 22 2 12ZM15 12a3 3 0 1 0 0 .1</picture>
    <cost>1</cost>
    <loadoutCost>1</loadoutCost>
    <hiddenIn>research</hiddenIn>
    <stats><li stat="light" plus="10"/></stats>
  </UnlockDef>

  <!-- Research. -->
  <UnlockDef>
    <defName>pressure-hulls</defName>
    <label>Pressure hulls</label>
    <description>Lets the dock build a hull for the Gorge.</description>
    <picture>M12 3v12M7 11l5 5l5-5M4 20h16</picture>
    <message>The dock can now build the Gorge hull.</message>
    <cost>3</cost>
    <hiddenIn>loadout</hiddenIn>
  </UnlockDef>

  <UnlockDef>
    <defName>abyssal-alloys</defName>
    <label>Abyssal alloys</label>
    <description>Lets the dock build a hull for the Abyss.</description>
    <picture>M7 4l5 5l5-5M7 11l5 5l5-5M4 20h16</picture>
    <message>The dock can now build the Abyss hull.</message>
    <cost>6</cost>
    <requires>pressure-hulls</requires>
    <hiddenIn>loadout</hiddenIn>
  </UnlockDef>

  <UnlockDef>
    <defName>explosives</defName>
    <label>Explosives</label>
    <description>Lets you make depth charges.</description>
    <picture>M18 14a7 7 0 1 0 0 .1M15 8l3-3l3 1</picture>
    <cost>2</cost>
    <loadoutCost>2</loadoutCost>
  </UnlockDef>

  <UnlockDef>
    <defName>optics</defName>
    <label>Optics</label>
    <description>Lets you make a cutting beam.</description>
    <picture>M3 9h7v6H3ZM13 12h9M13 8l6-3M13 16l6 3</picture>
    <cost>3</cost>
    <recommends>explosives</recommends>
    <hiddenIn>loadout</hiddenIn>
  </UnlockDef>

  <UnlockDef>
    <defName>hydrodynamics</defName>
    <label>Hydrodynamics</label>
    <description>Lets you make a turbine for the scout.</description>
    <picture>M4 18Q8 4 20 4Q16 10 18 18Z</picture>
    <cost>2</cost>
    <hiddenIn>loadout</hiddenIn>
  </UnlockDef>
</Defs>
