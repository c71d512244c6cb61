<Defs>
  <VehicleDef parent="submarine">
    <defName>scout</defName>
    <label>Scout</label>
    <priority>10</priority>
    <speed>12</speed>
    <hull>100</hull>
    <light>16</light>
    <slots>6</slots>
    <paints top="#F2B441" keel="#C7832B"/>
    <rows>
      <li>.q###p.</li>
      <li>*RB#ooL</li>
      <li>.b___d.</li>
    </rows>
    <loadout>
      drill-arm:drill, torpedo-arm:torpedo, echo-sounder:echo-sounder, shockwave:shockwave, welder:welder,
      floodlight:floodlight
    </loadout>
  </VehicleDef>

  <VehicleDef parent="submarine">
    <defName>bastion</defName>
    <label>Bastion</label>
    <speed>8</speed>
    <hull>250</hull>
    <light>22</light>
    <slots>4</slots>
    <paints top="#D9604C" keel="#9E3F38"/>
    <rows>
      <li>.q#####p.</li>
      <li>*RBB#oooL</li>
      <li>*RB#####L</li>
      <li>.b_____d.</li>
    </rows>
    <subs><li kind="turret" x="0" y="-2.3" rows="..C=="/></subs>
    <loadout>drill-arm:drill, torpedo-arm:torpedo, welder:welder</loadout>
  </VehicleDef>
</Defs>
