<Defs>
  <CreatureDef parent="trench:lantern-jelly">
    <defName>puffer</defName>
    <label>Puffer</label>
    <radius>1.1</radius>
    <sound>sounds/deflate</sound>
    <found top="5" bottom="120" weight="2"/>
  </CreatureDef>

  <UpgradeDef>
    <defName>fins</defName>
    <label>Fins</label>
    <description>A fifth more speed.</description>
    <icon>M4 18Q8 4 20 4Q16 10 18 18Z</icon>
    <stats><li stat="underway:speed" times="1.2"/></stats>
  </UpgradeDef>
</Defs>
