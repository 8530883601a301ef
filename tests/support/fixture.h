#pragma once

#include "xsd/schema.h"
#include "xsd/validate.h"

#include <QString>

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace xsd::model {
class Schema;
}

/// Schemas and instances as strings, with the expected diagnostics marked where they belong:
///
///     <xs:element name="a" type="«src-resolve|xs:strng»"/>
///     <qty>«cvc-datatype-valid.1.2.1: is not an integer|many»</qty>
///
/// A mark gives the code, optionally a piece of the message after ": ", and after "|" the exact text of the span.
/// Marks nest. A diagnostic without a mark, and a mark without a diagnostic, both fail the test:
///
///     VERIFY_MARKS(Fixture(R"(<xs:element name="qty" type="xs:int"/>)").validate("<qty>1</qty>"));
namespace fixture {

struct Settings {
    /// Unset chooses automatically.
    std::optional<xsd::Version> version;
    /// Further documents by name, for includes and imports. They are wrapped like the main one.
    std::map<std::string, std::string> files;
    xsd::Limits limits;
};

class Fixture {
public:
    /// Loads "main.xsd". Text whose first tag is not a schema element is put inside one that binds the prefix xs.
    explicit Fixture(std::string_view schema, const Settings& settings = {});

    const xsd::Schema& schema() const { return *schema_; }
    const xsd::model::Schema& components() const;
    const xsd::Options& options() const { return options_; }

    /// How the schema's diagnostics differ from the marks; empty if they agree.
    QString check() const { return schemaDifferences_; }
    /// The same for the schema and for an instance.
    QString validate(std::string_view instance) const;
    /// For an instance without marks.
    xsd::ValidationResult resultOf(std::string instance) const;

private:
    xsd::Options options_;
    std::optional<xsd::Schema> schema_;
    QString schemaDifferences_;
};

} // namespace fixture

#define VERIFY_MARKS(...)                                                                                              \
    do {                                                                                                               \
        const QString markDifferences = (__VA_ARGS__);                                                                 \
        QVERIFY2(markDifferences.isEmpty(), qUtf8Printable(markDifferences));                                          \
    } while (false)
