#pragma once

#include "xsd/diagnostic.h"
#include "xsd/options.h"

#include <memory>
#include <string>
#include <vector>

namespace xsd {

/// A schema that an instance names.
struct Hint {
    enum class Kind {
        /// xsi:schemaLocation or xsi:noNamespaceSchemaLocation.
        SchemaLocation,
        /// An <?XSchema?> instruction.
        XSchema,
        /// The root's namespace is the name of a file, as it was in 1999.
        Namespace,
        /// The instance's own DOCTYPE declares elements. This is given only where there is no hint of the kinds above.
        Doctype,
        /// An <?xml-model?> instruction that names an XML Schema. Its namespace is taken to be the root's.
        XmlModel,
        /// An xsi:schemaLocation whose last word has no partner, or an empty xsi:noNamespaceSchemaLocation. That word
        /// is in `schemaLocation`. It gives a warning, and no schema.
        Malformed,
    };

    /// Empty for no namespace.
    std::string targetNamespace;
    std::string schemaLocation;
    /// Where the instance says so.
    Location location;
    Kind kind = Kind::SchemaLocation;
};

/// The hints on all the elements of an instance, in document order. Those of the last two kinds come last.
std::vector<Hint> findHints(const std::shared_ptr<const Source>& instance, const Options& options = {});

struct LoadedSchema;

/// A compiled schema. It is immutable, cheap to copy, and safe to use from several threads at once.
class Schema {
public:
    /// Loads the files, and all that they include and import, as one schema.
    /// There is always a result: what could be understood, and diagnostics for the rest.
    static Schema load(const std::vector<std::string>& paths, const Options& options = {});

    /// The same, and then follows the hints for namespaces that the files do not cover.
    /// A hint that cannot be resolved is a warning.
    static Schema load(const std::vector<std::string>& paths, const std::vector<Hint>& hints,
                       const Options& options = {});

    Status status() const;
    const std::vector<Diagnostic>& diagnostics() const;
    /// The version in force, also when it was chosen automatically.
    Version version() const;
    /// The schema documents that were read, each once.
    std::vector<std::shared_ptr<const Source>> documents() const;

    /// For libxsd's own use.
    const LoadedSchema& loaded() const { return *loaded_; }

private:
    friend struct LoadedSchema;

    explicit Schema(std::shared_ptr<const LoadedSchema> loaded);

    std::shared_ptr<const LoadedSchema> loaded_;
};

} // namespace xsd
