<?xml version="1.0" encoding="UTF-8"?>
<memo xmlns="urn:example:memo" xmlns:xsi="http://www.w3.org/1999/XMLSchema-instance"
      xsi:schemaLocation="urn:example:memo memo.xsd" urgency="high">
  <to>All staff</to>
  <copyTo>The board</copyTo>
  <sent xsi:null="true"/>
  <paragraph>The library closes early on Friday.</paragraph>
</memo>
