<?xml version="1.0" encoding="UTF-8"?>
<memo xmlns:xsi="http://www.w3.org/2000/10/XMLSchema-instance" xsi:noNamespaceSchemaLocation="memo.xsd">
  <to>All staff</to>
  <holdsFor>P7D</holdsFor>
  <paragraph>The library closes early on Friday.</paragraph>
</memo>
