<Defs>
  <LiquidDef>
    <defName>brine</defName>
    <label>Brine</label>
    <colour>#A8E6F5</colour>
    <wearsOff>0.2</wearsOff>
  </LiquidDef>
  <LiquidDef>
    <defName>kelp-oil</defName>
    <label>Kelp oil</label>
    <colour>#7DF0B2</colour>
    <wearsOff>0.1</wearsOff>
    <stats><li stat="underway:speed" times="1.2"/></stats>
  </LiquidDef>
  <LiquidDef>
    <defName>ink</defName>
    <label>Ink</label>
    <colour>#7A6BD9</colour>
    <wearsOff>0.1</wearsOff>
    <stats><li stat="scent" times="0"/></stats>
  </LiquidDef>
  <LiquidDef>
    <defName>resin</defName>
    <label>Resin</label>
    <colour>#F2B441</colour>
    <wearsOff>0.1</wearsOff>
    <healthPerSecond>3</healthPerSecond>
  </LiquidDef>
  <LiquidDef>
    <defName>venom</defName>
    <label>Venom</label>
    <colour>#FF6B9E</colour>
    <wearsOff>0.2</wearsOff>
    <healthPerSecond>-9</healthPerSecond>
  </LiquidDef>
  <MixerDef>
    <defName>make-resin</defName>
    <inputs>brine, kelp-oil</inputs>
    <output>resin</output>
    <rate>0.5</rate>
  </MixerDef>
  <MixerDef>
    <defName>make-venom</defName>
    <inputs>brine, ink</inputs>
    <output>venom</output>
    <rate>0.5</rate>
  </MixerDef>
</Defs>
