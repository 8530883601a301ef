<?xml version="1.0" encoding="UTF-8"?>
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="http://example.org/main.xsd" uri="example.org_0/main.xsd"/>
  <uri name="http://example.org/parts/count.xsd" uri="example.org_0/parts/count.xsd"/>
</catalog>
