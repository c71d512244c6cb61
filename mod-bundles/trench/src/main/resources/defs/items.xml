<Defs>
  <ItemDef>
    <defName>scrap</defName>
    <label>Scrap</label>
    <description>Bent plate from a wreck.</description>
    <icon>M4 8l9-4l7 6l-3 10l-10-2ZM9 10l5 5</icon>
    <stacksTo>99</stacksTo>
    <rewardCount>3</rewardCount>
  </ItemDef>

  <ItemDef>
    <defName>harpoon</defName>
    <label>Harpoon</label>
    <description>For the harpoon gun.</description>
    <icon>M3 21L19 5M13 4L21 3L20 11M3 16l5 5</icon>
    <stacksTo>99</stacksTo>
    <rewardCount>8</rewardCount>
  </ItemDef>

  <ItemDef>
    <defName>harpoon-gun</defName>
    <label>Harpoon gun</label>
    <description>Hits hard, and spends a harpoon.</description>
    <icon>M3 10h13v4H9l-1 6H4l1-6H3ZM16 12h6M19 9l3 3l-3 3</icon>
    <weapon>
      <style>projectile</style>
      <damage>16</damage>
      <ammunition>harpoon</ammunition>
      <knockBack>14</knockBack>
      <launches>flying-harpoon</launches>
    </weapon>
  </ItemDef>

  <ItemDef>
    <defName>cutting-beam</defName>
    <label>Cutting beam</label>
    <description>Weak but tireless. Hold Space.</description>
    <icon>M3 9h7v6H3ZM13 12h9M13 8l6-3M13 16l6 3</icon>
    <unlock>optics</unlock>
    <weapon>
      <style>projectile</style>
      <damage>3</damage>
      <cooldown>0.2s</cooldown>
      <rapidFire>true</rapidFire>
    </weapon>
  </ItemDef>

  <ItemDef>
    <defName>depth-charge</defName>
    <label>Depth charge</label>
    <description>Wield it and throw it. Bursts on rock and creatures.</description>
    <icon>M18 14a7 7 0 1 0 0 .1M15 8l3-3l3 1</icon>
    <stacksTo>9</stacksTo>
    <unlock>explosives</unlock>
    <weapon>
      <style>thrown</style>
      <damage>45</damage>
      <cooldown>1s</cooldown>
      <launches>flying-charge</launches>
    </weapon>
  </ItemDef>

  <ItemDef>
    <defName>sealant</defName>
    <label>Sealant</label>
    <description>Mends 35 hull.</description>
    <icon>M4 9h5V4h6v5h5v6h-5v5H9v-5H4Z</icon>
    <stacksTo>9</stacksTo>
    <food><health>35</health></food>
  </ItemDef>

  <ItemDef>
    <defName>armour</defName>
    <label>Scrap armour</label>
    <description>50 more hull, until bites wear it through.</description>
    <icon>M12 3l8 3v6q0 6-8 9q-8-3-8-9V6Z</icon>
    <wearable>
      <slot>hull</slot>
      <durability>150</durability>
      <wornBy>damage</wornBy>
      <repairedWith>scrap</repairedWith>
      <stats><li stat="underway:max-health" plus="50"/></stats>
    </wearable>
  </ItemDef>

  <ItemDef>
    <defName>heart</defName>
    <label>Heart of the Trench</label>
    <description>Warm, and slowly beating. Bring it to the surface.</description>
    <icon>M12 21L4 12a4.5 4.5 0 0 1 8-5a4.5 4.5 0 0 1 8 5Z</icon>
    <quest>descent</quest>
  </ItemDef>

  <UpgradeDef>
    <defName>gorge-hull</defName>
    <label>Gorge hull</label>
    <description>Holds down to 420 m.</description>
    <icon>M12 3v12M7 11l5 5l5-5M4 20h16</icon>
    <colour>#7CC4FF</colour>
    <unlock>pressure-hulls</unlock>
    <stats><li stat="rating" plus="210"/></stats>
  </UpgradeDef>

  <UpgradeDef>
    <defName>abyss-hull</defName>
    <label>Abyss hull</label>
    <description>Holds down to the bottom.</description>
    <icon>M7 4l5 5l5-5M7 11l5 5l5-5M4 20h16</icon>
    <colour>#C08CFF</colour>
    <unlock>abyssal-alloys</unlock>
    <stats><li stat="rating" plus="430"/></stats>
  </UpgradeDef>

  <UpgradeDef>
    <defName>turbine</defName>
    <label>Turbine</label>
    <description>A quarter more speed.</description>
    <icon>M4 18Q8 4 20 4Q16 10 18 18Z</icon>
    <colour>#7DF0B2</colour>
    <fits>scout</fits>
    <unlock>hydrodynamics</unlock>
    <recipe><copper>4</copper><scrap>2</scrap></recipe>
    <stats><li stat="underway:speed" times="1.25"/></stats>
  </UpgradeDef>

  <AttachmentDef>
    <defName>shock-tip</defName>
    <label>Shock tip</label>
    <base>barbs</base>
    <mountPoint>barrel</mountPoint>
    <icon>M13 2L5 14h6l-1 8l9-13h-6Z</icon>
    <values>
      <about>A fifth less damage, and slows what it hits.</about>
      <damage>0.8</damage>
      <slows>true</slows>
    </values>
  </AttachmentDef>

  <AttachmentDef>
    <defName>ram-spring</defName>
    <label>Ram spring</label>
    <base>barbs</base>
    <mountPoint>breech</mountPoint>
    <icon>M3 12h2l2-6l4 12l4-12l3 9l1-3h2</icon>
    <values>
      <about>Three times the knock-back, for a tenth of the damage.</about>
      <damage>0.9</damage>
      <knockBack>3</knockBack>
    </values>
  </AttachmentDef>
</Defs>
