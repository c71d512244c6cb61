<Defs>
  <DisasterDef>
    <defName>silt-cloud</defName>
    <label>Silt cloud</label>
    <description>The lamps reach less than half as far.</description>
    <firstLine>A slope has given way.</firstLine>
    <secondLine>Silt is coming down.</secondLine>
    <travel>true</travel>
    <setting>true</setting>
    <kinds>scout, bastion</kinds>
    <stats><li stat="light" times="0.4"/></stats>
  </DisasterDef>
  <DisasterDef>
    <defName>frenzy</defName>
    <label>Feeding frenzy</label>
    <description>Hunters smell you from twice as far.</description>
    <firstLine>There is blood in the water.</firstLine>
    <secondLine>Have your weapon ready.</secondLine>
    <travel>true</travel>
    <districts>2, 3</districts>
    <kinds>gulper, razor-eel, angler</kinds>
    <stats><li stat="scent" times="2"/></stats>
  </DisasterDef>
  <DisasterDef>
    <defName>thunderstorm</defName>
    <label>Thunderstorm</label>
    <description>The dock is shut, and the batteries leak.</description>
    <firstLine>A storm is breaking overhead.</firstLine>
    <secondLine>The dock is closing.</secondLine>
    <fromLevel>2</fromLevel>
    <kinds>scout, bastion</kinds>
    <energyPerSecond>-2</energyPerSecond>
  </DisasterDef>
</Defs>
