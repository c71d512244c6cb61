<Patches>
  <Replace xpath="/Defs/*[@id='trench:sprat']/speed"><speed>9</speed></Replace>
</Patches>
