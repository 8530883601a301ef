<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.xsdstudio.XsdStudio</id>
  <name>XSD Studio</name>
  <summary>Edit, explore and debug XML schemas</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      XSD Studio shows a schema as trees and diagrams, validates documents as you type, and explains each error with
      an example. It reads XSD 1.0 and 1.1, DTDs, and the languages in between.
    </p>
  </description>
  <launchable type="desktop-id">xsd-studio.desktop</launchable>
  <provides><binary>xsd-studio</binary></provides>
  <content_rating type="oars-1.1"/>
</component>
