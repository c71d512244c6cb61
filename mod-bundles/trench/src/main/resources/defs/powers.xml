<Defs>
  <AbilityDef>
    <defName>mend</defName>
    <label>Mend</label>
    <description>Mends 40 hull.</description>
    <icon>M4 17l9-9a4 4 0 0 1 5-5l-2 3l2 2l3-2a4 4 0 0 1-5 5l-9 9Z</icon>
    <roles>trench:engineer</roles>
    <key>Z</key>
    <cooldown>25s</cooldown>
    <firstCooldown>0s</firstCooldown>
    <health>40</health>
  </AbilityDef>
  <AbilityDef>
    <defName>flank-speed</defName>
    <label>Flank speed</label>
    <description>Half as fast again, for five seconds.</description>
    <icon>M4 5l7 7l-7 7M13 5l7 7l-7 7</icon>
    <key>X</key>
    <cooldown>14s</cooldown>
    <firstCooldown>0s</firstCooldown>
    <effect>5s</effect>
    <cancellable>true</cancellable>
    <stats><li stat="underway:speed" times="1.5"/></stats>
  </AbilityDef>
  <MutatorDef>
    <defName>stunned</defName>
    <label>Stunned</label>
    <lasts>4s</lasts>
    <saved>true</saved>
    <stats><li stat="underway:speed" times="0.15"/><li stat="bite" times="0.25"/></stats>
  </MutatorDef>

  <!-- Dealt at the start of each dive but the first. -->
  <ModifierDef>
    <defName>fair-current</defName>
    <label>Fair current</label>
    <description>15% more speed on this dive.</description>
    <icon>M3 8q4-4 9 0t9 0M3 16q4-4 9 0t9 0</icon>
    <chance>40</chance>
    <amount>4</amount>
    <modes>dive</modes>
    <stats><li stat="underway:speed" times="1.15"/></stats>
  </ModifierDef>
  <ModifierDef>
    <defName>damp-cells</defName>
    <label>Damp cells</label>
    <description>A quarter less energy on this dive.</description>
    <icon>M7 5h10v16H7ZM10 5V3h4v2M9 13h6</icon>
    <chance>25</chance>
    <amount>1</amount>
    <modes>dive</modes>
    <stats><li stat="underway:max-energy" times="0.75"/></stats>
  </ModifierDef>
  <ModifierDef>
    <defName>fresh-rivets</defName>
    <label>Fresh rivets</label>
    <description>The hull holds 30 m deeper on this dive.</description>
    <icon>M12 3v12M7 11l5 5l5-5M4 20h16</icon>
    <chance>35</chance>
    <amount>4</amount>
    <modes>dive</modes>
    <stats><li stat="rating" plus="30"/></stats>
  </ModifierDef>

  <ArtifactDef>
    <defName>pearl-lens</defName>
    <label>Pearl lens</label>
    <description>The lamps reach further.</description>
    <icon>M2 12Q12 2 22 12Q12 22 2 12ZM15 12a3 3 0 1 0 0 .1</icon>
    <stats><li stat="light" plus="6"/></stats>
  </ArtifactDef>
  <ArtifactDef>
    <defName>whale-rib</defName>
    <label>Whale rib</label>
    <description>The hull takes more before it gives.</description>
    <icon>M12 3v18M12 6Q5 6 4 12M12 6q7 0 8 6M12 12q-5 0-6 6M12 12q5 0 6 6</icon>
    <stats><li stat="underway:max-health" plus="20"/></stats>
  </ArtifactDef>
  <ArtifactDef>
    <defName>eel-coil</defName>
    <label>Eel coil</label>
    <description>The batteries hold more.</description>
    <icon>M3 12h2l2-6l4 12l4-12l3 9l1-3h2</icon>
    <stats><li stat="underway:max-energy" plus="20"/></stats>
  </ArtifactDef>
  <ArtifactDef>
    <defName>tide-charm</defName>
    <label>Tide charm</label>
    <description>More speed, until you are back.</description>
    <icon>M3 8q4-4 9 0t9 0M3 16q4-4 9 0t9 0</icon>
    <type>temporary</type>
    <stats><li stat="underway:speed" plus="2"/></stats>
  </ArtifactDef>
  <ArtifactDef>
    <defName>harbour-flag</defName>
    <label>Harbour flag</label>
    <description>Far more speed in the dock's waters.</description>
    <icon>M6 21V3M6 4h13l-3 4l3 4H6</icon>
    <type>map</type>
    <highest>rare</highest>
    <stats><li stat="underway:speed" plus="4"/></stats>
  </ArtifactDef>
</Defs>
