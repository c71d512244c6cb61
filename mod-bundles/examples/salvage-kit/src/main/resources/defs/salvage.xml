<Defs>
  <ItemDef>
    <defName>scrap</defName>
    <label>Scrap</label>
    <description>Bent plate from a wreck.</description>
    <value>2</value>
    <stacksTo>20</stacksTo>
    <rewardCount>4</rewardCount>
  </ItemDef>
  <ItemDef>
    <defName>hull-plate</defName>
    <label>Hull plate</label>
    <description>25 more health, until damage wears it through.</description>
    <wearable>
      <slot>hull</slot>
      <durability>60</durability>
      <wornBy><li>damage</li></wornBy>
      <repairedWith>scrap</repairedWith>
      <stats><li stat="underway:max-health" plus="25"/></stats>
    </wearable>
  </ItemDef>
  <ItemDef>
    <defName>scrap-gun</defName>
    <label>Scrap gun</label>
    <description>Throws scrap, hard.</description>
    <unlock>ballistics</unlock>
    <weapon>
      <style>PROJECTILE</style>
      <damage>12</damage>
      <ammunition>scrap</ammunition>
      <launches>slug</launches>
    </weapon>
  </ItemDef>

  <TabDef>
    <defName>salvage</defName>
    <label>Salvage</label>
  </TabDef>
  <RecipeDef>
    <defName>make-hull-plate</defName>
    <makes>hull-plate</makes>
    <ingredients><scrap>4</scrap></ingredients>
    <tab>salvage</tab>
  </RecipeDef>
  <RecipeDef>
    <defName>make-scrap-gun</defName>
    <makes>scrap-gun</makes>
    <ingredients><scrap>6</scrap></ingredients>
    <time>5s</time>
    <tab>salvage</tab>
  </RecipeDef>
  <UnlockDef>
    <defName>ballistics</defName>
    <label>Ballistics</label>
    <description>Lets you make a scrap gun.</description>
    <cost>2</cost>
    <requires><li>lean-burn</li></requires>
  </UnlockDef>

  <PrefabDef>
    <defName>slug</defName>
    <label>Slug</label>
    <values><lifetime>2</lifetime></values>
    <behaviours><li>fades</li></behaviours>
  </PrefabDef>
  <PrefabDef>
    <defName>crate</defName>
    <label>Salvage crate</label>
    <category>wreck</category>
    <values><scrap>4</scrap></values>
  </PrefabDef>

  <AttachmentDef>
    <defName>greedy-coil</defName>
    <label>Greedy coil</label>
    <base>leech-coil</base>
    <values><share>0.5</share></values>
  </AttachmentDef>
</Defs>
