<Defs>
  <OreDef>
    <defName>copper</defName>
    <label>Copper</label>
    <colour>#F0955A</colour>
    <hardness>1.5</hardness>
    <found top="0" bottom="300" weight="3"/>
  </OreDef>
  <OreDef>
    <defName>quartz</defName>
    <label>Quartz</label>
    <colour>#A8E6F5</colour>
    <hardness>2</hardness>
    <found top="30" bottom="500" weight="2"/>
  </OreDef>
  <OreDef>
    <defName>amethyst</defName>
    <label>Amethyst</label>
    <colour>#C08CFF</colour>
    <hardness>4</hardness>
    <found top="150" bottom="640" weight="2"/>
  </OreDef>
</Defs>
