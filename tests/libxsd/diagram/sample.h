#pragma once

#include "diagram/node_geometry.h"
#include "model/lookup.h"
#include "support/fixture.h"

/// A schema with one of everything that the views draw.
inline constexpr const char* sampleSchema = R"(
    <xs:element name="shelf"><xs:complexType><xs:sequence>
        <xs:element ref="item" maxOccurs="unbounded"/><xs:group ref="notes" minOccurs="0"/>
        <xs:element ref="shelf" minOccurs="0"/></xs:sequence><xs:attribute name="code" type="Code"/></xs:complexType>
        <xs:key name="byTitle"><xs:selector xpath="*"/><xs:field xpath="title"/></xs:key></xs:element>
    <xs:element name="item" type="Item" abstract="true" block="restriction"/>
    <xs:element name="book" type="Book" substitutionGroup="item"/>
    <xs:element name="leaflet" type="Leaflet" substitutionGroup="book"/>
    <xs:group name="notes"><xs:choice><xs:element name="note" type="Codes"/><xs:any namespace="##other"/></xs:choice></xs:group>
    <xs:complexType name="Item" abstract="true"><xs:annotation><xs:documentation>Anything on a shelf.</xs:documentation>
        </xs:annotation><xs:sequence><xs:element name="title" type="xs:string"/></xs:sequence>
        <xs:attribute name="lent" type="xs:boolean"/></xs:complexType>
    <xs:complexType name="Book"><xs:complexContent><xs:extension base="Item"><xs:sequence>
        <xs:element name="author" minOccurs="0" maxOccurs="9"/><xs:element name="isbn" minOccurs="0"/></xs:sequence>
        </xs:extension></xs:complexContent></xs:complexType>
    <xs:complexType name="Leaflet"><xs:complexContent><xs:restriction base="Book"><xs:sequence>
        <xs:element name="title" type="xs:token"/><xs:element name="author"/></xs:sequence>
        <xs:attribute name="lent" use="prohibited"/></xs:restriction></xs:complexContent></xs:complexType>
    <xs:simpleType name="Code"><xs:restriction base="xs:token"><xs:maxLength value="8"/></xs:restriction></xs:simpleType>
    <xs:simpleType name="ShortCode"><xs:restriction base="Code"><xs:maxLength value="3"/><xs:pattern value="[A-Z]+"/>
        </xs:restriction></xs:simpleType>
    <xs:simpleType name="Codes"><xs:list itemType="Code"/></xs:simpleType>)";

inline const xsd::model::Component& named(const fixture::Fixture& schema, std::string_view name) {
    return *xsd::model::lookUp(schema.components(), name).component;
}

class FixedPitch : public xsd::diagram::TextMeasurer {
public:
    double width(const std::string& text, xsd::diagram::TextStyle /*style*/) const override {
        return 7.0 * static_cast<double>(text.size());
    }
};
