<Defs>
  <RunDef>
    <defName>descent</defName>
    <story>The Heart of the Trench lies 620 m down, far below what your hull can take. Mine, salvage, build better hulls, and bring it up.</story>
    <prize>heart</prize>
    <spareHulls>2</spareHulls>
    <loadoutBudget>3</loadoutBudget>
    <pointsPerDive>2</pointsPerDive>
    <disasterChance>0.3</disasterChance>
  </RunDef>

  <DistrictDef>
    <defName>shelf</defName>
    <label>Shelf</label>
    <top>0</top>
    <bottom>210</bottom>
  </DistrictDef>

  <DistrictDef>
    <defName>gorge</defName>
    <label>Gorge</label>
    <top>210</top>
    <bottom>420</bottom>
  </DistrictDef>

  <DistrictDef>
    <defName>abyss</defName>
    <label>Abyss</label>
    <top>420</top>
    <bottom>640</bottom>
  </DistrictDef>

  <RoleDef>
    <defName>prospector</defName>
    <label>Prospector</label>
    <description>Quick, with a long lamp. Has a harpoon gun, and can crack the rock around the hull.</description>
    <icon>M4 20L14 8M6 5Q15 2 21 12Q16 8 6 5Z</icon>
    <unlocks>trim, bright-lamps</unlocks>
    <items><harpoon-gun>1</harpoon-gun><harpoon>12</harpoon></items>
  </RoleDef>

  <RoleDef>
    <defName>hunter</defName>
    <label>Hunter</label>
    <description>Well plated. Has more harpoons, depth charges, and an arc that stuns three hunters at once.</description>
    <icon>M3 21L19 5M13 4L21 3L20 11M3 16l5 5</icon>
    <unlocks>ribs</unlocks>
    <items><harpoon-gun>1</harpoon-gun><harpoon>30</harpoon><depth-charge>3</depth-charge></items>
  </RoleDef>

  <RoleDef>
    <defName>engineer</defName>
    <label>Engineer</label>
    <description>Has more energy, a beam that needs no ammunition, and can mend the hull at sea.</description>
    <icon>M4 17l9-9a4 4 0 0 1 5-5l-2 3l2 2l3-2a4 4 0 0 1-5 5l-9 9Z</icon>
    <unlocks>accumulator</unlocks>
    <items><cutting-beam>1</cutting-beam><sealant>1</sealant></items>
  </RoleDef>
</Defs>
