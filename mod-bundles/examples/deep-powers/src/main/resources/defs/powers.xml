<Defs>
  <AbilityDef>
    <defName>reserve</defName>
    <label>Reserve</label>
    <description>Gives 25 energy, twice in a round.</description>
    <key>Y</key>
    <cooldown>5s</cooldown>
    <usesPerRound>2</usesPerRound>
    <energy>25</energy>
  </AbilityDef>

  <ModifierDef>
    <defName>storm-pass</defName>
    <label>Storm pass</label>
    <description>You may dock in any weather, but are a little slower.</description>
    <chance>20</chance>
    <allows>dock</allows>
    <stats><li stat="underway:speed" times="0.9"/></stats>
  </ModifierDef>

  <ArtifactDef>
    <defName>amber-cell</defName>
    <label>Amber cell</label>
    <description>Holds more energy.</description>
    <stats><li stat="underway:max-energy" plus="10"/></stats>
    <legendary label="Sun cell" strength="5"/>
  </ArtifactDef>

  <DisasterDef>
    <defName>acid-bloom</defName>
    <label>Acid bloom</label>
    <description>The water eats at everything in it.</description>
    <fromLevel>3</fromLevel>
    <weight>0.5</weight>
    <travel>true</travel>
    <healthPerSecond>-0.5</healthPerSecond>
  </DisasterDef>

  <LiquidDef>
    <defName>electrolyte</defName>
    <label>Electrolyte</label>
    <colour>#F5E663</colour>
    <wearsOff>0.25</wearsOff>
    <energyPerSecond>2</energyPerSecond>
  </LiquidDef>
  <LiquidDef>
    <defName>cinnabar</defName>
    <label>Cinnabar</label>
    <colour>#E34234</colour>
    <wearsOff>0.25</wearsOff>
    <healthPerSecond>-1</healthPerSecond>
  </LiquidDef>
  <MixerDef>
    <defName>make-quicksilver</defName>
    <inputs>electrolyte, cinnabar</inputs>
    <output>quicksilver</output>
    <rate>0.5</rate>
    <vessels>plain</vessels>
  </MixerDef>
</Defs>
