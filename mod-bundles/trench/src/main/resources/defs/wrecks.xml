<Defs>
  <PrefabDef>
    <defName>skiff</defName>
    <label>Sunken skiff</label>
    <category>wreck</category>
    <values>
      <count>3</count>
      <top>45</top>
      <bottom>195</bottom>
      <points>2</points>
      <salvage>trench:scrap</salvage>
    </values>
  </PrefabDef>

  <PrefabDef>
    <defName>survey-boat</defName>
    <base>skiff</base>
    <label>Lost survey boat</label>
    <values><count>3</count><top>225</top><bottom>405</bottom><points>3</points></values>
  </PrefabDef>

  <PrefabDef>
    <defName>gunboat</defName>
    <base>skiff</base>
    <label>Drowned gunboat</label>
    <values>
      <count>3</count>
      <top>150</top>
      <bottom>590</bottom>
      <points>1</points>
      <salvage>trench:harpoon</salvage>
    </values>
  </PrefabDef>

  <PrefabDef>
    <defName>vault</defName>
    <label>Ancient vault</label>
    <category>wreck</category>
    <values>
      <count>1</count>
      <top>616</top>
      <bottom>622</bottom>
      <salvage>trench:heart</salvage>
      <guard>trench:angler</guard>
    </values>
  </PrefabDef>

  <PrefabDef>
    <defName>flying-harpoon</defName>
    <label>Harpoon</label>
    <values><speed>55</speed></values>
  </PrefabDef>

  <PrefabDef>
    <defName>flying-charge</defName>
    <label>Depth charge</label>
    <values><speed>20</speed><blast>6</blast></values>
  </PrefabDef>

  <LookDef>
    <defName>skiff-look</defName>
    <of>skiff</of>
    <look>
      <li colour="#56665A" path="M-3 .2Q-2.8 1.6 -1.4 1.7L2.2 1.2Q3.2 .7 3 -.3Z"/>
      <li colour="#7E8F7A" path="M-3 .2Q-3 -1 -1.6 -1.1L-.6 -1.2L-.3 -.5L.2 -1.1L.5 -.4L1 -1.3L2 -1.4Q2.9 -1.2 3 -.3Z"/>
      <li colour="#56665A" path="M-1.9 -1L-1.8 -2H-1L-.9 -1.1ZM-1.45 -2V-2.8H-.9V-2.6H-1.25V-2Z"/>
      <li colour="#16262E" path="M2.12 -0.4a0.42 0.42 0 1 0 -0.84 0a0.42 0.42 0 1 0 0.84 0ZM-1.38 -0.2a0.42 0.42 0 1 0 -0.84 0a0.42 0.42 0 1 0 0.84 0Z"/>
      <li colour="#FFD98A" glows="true" path="M1.97 -0.4a0.27 0.27 0 1 0 -0.54 0a0.27 0.27 0 1 0 0.54 0Z"/>
    </look>
  </LookDef>

  <LookDef>
    <defName>survey-boat-look</defName>
    <of>survey-boat</of>
    <look>
      <li colour="#5A6878" path="M-3 .2Q-2.8 1.6 -1.4 1.7L2.2 1.2Q3.2 .7 3 -.3Z"/>
      <li colour="#8C99A8" path="M-3 .2Q-3 -1 -1.6 -1.1L-.6 -1.2L-.3 -.5L.2 -1.1L.5 -.4L1 -1.3L2 -1.4Q2.9 -1.2 3 -.3Z"/>
      <li colour="#5A6878" path="M-1.9 -1L-1.8 -2H-1L-.9 -1.1ZM-1.45 -2V-2.8H-.9V-2.6H-1.25V-2Z"/>
      <li colour="#16262E" path="M2.12 -0.4a0.42 0.42 0 1 0 -0.84 0a0.42 0.42 0 1 0 0.84 0ZM-1.38 -0.2a0.42 0.42 0 1 0 -0.84 0a0.42 0.42 0 1 0 0.84 0Z"/>
      <li colour="#7DF0B2" glows="true" path="M1.97 -0.4a0.27 0.27 0 1 0 -0.54 0a0.27 0.27 0 1 0 0.54 0Z"/>
    </look>
  </LookDef>

  <LookDef>
    <defName>gunboat-look</defName>
    <of>gunboat</of>
    <look>
      <li colour="#5C413F" path="M-3 .2Q-2.8 1.6 -1.4 1.7L2.2 1.2Q3.2 .7 3 -.3Z"/>
      <li colour="#8A6258" path="M-3 .2Q-3 -1 -1.6 -1.1L-.6 -1.2L-.3 -.5L.2 -1.1L.5 -.4L1 -1.3L2 -1.4Q2.9 -1.2 3 -.3Z"/>
      <li colour="#5C413F" path="M-1.9 -1L-1.8 -2H-1L-.9 -1.1ZM-1.45 -2V-2.8H-.9V-2.6H-1.25V-2Z"/>
      <li colour="#16262E" path="M2.12 -0.4a0.42 0.42 0 1 0 -0.84 0a0.42 0.42 0 1 0 0.84 0ZM-1.38 -0.2a0.42 0.42 0 1 0 -0.84 0a0.42 0.42 0 1 0 0.84 0Z"/>
      <li colour="#FF8A7A" glows="true" path="M1.97 -0.4a0.27 0.27 0 1 0 -0.54 0a0.27 0.27 0 1 0 0.54 0Z"/>
      <li colour="#5C413F" path="M.9 -1.3L3 -2.5L3.2 -2.2L1.6 -1.2Z"/>
    </look>
  </LookDef>

  <LookDef>
    <defName>vault-look</defName>
    <of>vault</of>
    <look>
      <li colour="#4A4470" path="M-3 3L-2.3 -1.5L0 -3.6L2.3 -1.5L3 3Z"/>
      <li colour="#2A2648" path="M-1.5 3V-.6L0 -2L1.5 -.6V3Z"/>
      <li colour="#FF6B9E" glows="true" path="M0 1.5L-.9 .4A.52 .52 0 0 1 0 -.2A.52 .52 0 0 1 .9 .4Z"/>
    </look>
  </LookDef>

  <LookDef>
    <defName>charge-look</defName>
    <of>flying-charge</of>
    <look>
      <li colour="#55636B" path="M0.55 0a0.55 0.55 0 1 0 -1.1 0a0.55 0.55 0 1 0 1.1 0Z"/>
      <li colour="#FF6B5E" glows="true" path="M0.2 0a0.2 0.2 0 1 0 -0.4 0a0.2 0.2 0 1 0 0.4 0Z"/>
    </look>
  </LookDef>
</Defs>
