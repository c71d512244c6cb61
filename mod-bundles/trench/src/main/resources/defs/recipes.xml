<Defs>
  <TabDef>
    <defName>gear</defName>
    <label>Gear</label>
  </TabDef>

  <TabDef>
    <defName>arms</defName>
    <label>Weapons</label>
    <under>gear</under>
  </TabDef>

  <TabDef>
    <defName>upkeep</defName>
    <label>Upkeep</label>
    <under>gear</under>
  </TabDef>

  <TabDef>
    <defName>dock</defName>
    <label>Dock</label>
  </TabDef>

  <RecipeDef>
    <defName>make-harpoon</defName>
    <makes>harpoon</makes>
    <ingredients><copper>1</copper></ingredients>
    <tab>arms</tab>
    <count>6</count>
    <time>1s</time>
  </RecipeDef>

  <RecipeDef>
    <defName>make-harpoon-gun</defName>
    <makes>harpoon-gun</makes>
    <ingredients><copper>3</copper><scrap>1</scrap></ingredients>
    <tab>arms</tab>
  </RecipeDef>

  <RecipeDef>
    <defName>make-depth-charge</defName>
    <makes>depth-charge</makes>
    <ingredients><copper>1</copper><quartz>1</quartz></ingredients>
    <tab>arms</tab>
    <count>2</count>
  </RecipeDef>

  <RecipeDef>
    <defName>make-cutting-beam</defName>
    <makes>cutting-beam</makes>
    <ingredients><quartz>4</quartz><amethyst>1</amethyst></ingredients>
    <tab>arms</tab>
  </RecipeDef>

  <RecipeDef>
    <defName>make-sealant</defName>
    <makes>sealant</makes>
    <ingredients><copper>1</copper><scrap>1</scrap></ingredients>
    <tab>upkeep</tab>
    <time>2s</time>
  </RecipeDef>

  <RecipeDef>
    <defName>make-armour</defName>
    <makes>armour</makes>
    <ingredients><scrap>4</scrap></ingredients>
    <tab>upkeep</tab>
  </RecipeDef>

  <RecipeDef>
    <defName>make-gorge-hull</defName>
    <makes>gorge-hull</makes>
    <ingredients><copper>6</copper><quartz>3</quartz></ingredients>
    <tab>dock</tab>
    <station>dock</station>
    <time>4s</time>
  </RecipeDef>

  <RecipeDef>
    <defName>make-abyss-hull</defName>
    <makes>abyss-hull</makes>
    <ingredients>
      <gorge-hull>1</gorge-hull>
      <amethyst>4</amethyst>
      <quartz>4</quartz>
      <scrap>4</scrap>
    </ingredients>
    <tab>dock</tab>
    <station>dock</station>
    <time>5s</time>
  </RecipeDef>
</Defs>
