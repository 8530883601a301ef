<?xml version="1.0" encoding="UTF-8"?>
<memo xmlns="memo.xsd" copies="2">
  <to>All staff</to>
  <paragraph>The library closes early on Friday.</paragraph>
</memo>
