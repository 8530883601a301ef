<?xml version="1.0" encoding="UTF-8"?>
<library xmlns="urn:example:library"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="urn:example:library library.xsd"
         name="Harbour Street Library">

  <!-- One mistake is here on purpose. Point at the squiggle, then mend it. -->
  <book shelfMark="SCI-204" condition="used">
    <title>On the Origin of Species</title>
    <published>1859</published>
    <author>Charles Darwin</author>
    <pages>502</pages>
  </book>

  <pictureBook shelfMark="KID-017" condition="worn">
    <title>The Story of Miss Moppet</title>
    <author>Beatrix Potter</author>
    <pages>36</pages>
  </pictureBook>

  <film shelfMark="FLM-001">
    <title>A Trip to the Moon</title>
    <published>1902</published>
    <director>Georges Méliès</director>
    <runningTime>PT14M</runningTime>
  </film>

  <member card="1042">
    <name>Harbour Street School</name>
    <email>school@example.org</email>
  </member>

  <loan item="KID-017" member="1042">
    <due>2025-03-14</due>
  </loan>
</library>
