<Defs>
  <VehicleDef>
    <defName>tub</defName>
    <label>Tub</label>
    <speed>6</speed>
    <legend>
      <li key="#" kind="plank"><look><li colour="#B5835A" path="M-.52 -.52H.52V.52H-.52Z"/></look></li>
    </legend>
    <rows>#..#, ####</rows>
    <loadout>drill-arm:drill</loadout>
  </VehicleDef>
  <OreDef>
    <defName>duckweed</defName>
    <label>Duckweed</label>
    <colour>#7DD66B</colour>
    <found top="0" bottom="640" weight="1"/>
  </OreDef>
  <CreatureDef>
    <defName>newt</defName>
    <label>Newt</label>
    <found top="0" bottom="640" weight="1"/>
    <look><li colour="#E0763C" path="M1 0Q0 -.6 -2 0Q0 .5 1 0Z"/></look>
  </CreatureDef>
</Defs>
