#pragma once

#include "xsd/source.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xsd {

/// A sentence kept as a template and its arguments, so that it can be translated after the fact.
class Message {
public:
    /// Maps an English template to the template of another language.
    using Translator = std::function<std::string(const char* pattern)>;

    Message() = default;
    /// `pattern` is a string literal in which %1 to %9 stand for the arguments.
    Message(const char* pattern, std::vector<Message> arguments);
    /// Text from a document, which is neither translated nor searched for placeholders.
    static Message verbatim(std::string text);

    std::string text() const;
    std::string text(const Translator& translate) const;
    bool empty() const { return pattern_ == nullptr && verbatim_.empty(); }

private:
    const char* pattern_ = nullptr;
    std::string verbatim_;
    std::vector<Message> arguments_;
};

struct Location {
    /// Never null in a diagnostic. A file that could not be read has its path and no text.
    std::shared_ptr<const Source> source;
    Span span;
};

/// Another place that explains a diagnostic, such as the declaration whose rule was broken.
struct Related {
    Message message;
    Location location;
};

/// Puts `text`, which is UTF-8, in the place of the bytes at `location`.
struct TextEdit {
    Location location;
    std::string text;
};

/// A change to one or more documents. Its edits refer to the texts before any of them, and do not overlap.
struct Fix {
    Message title;
    std::vector<TextEdit> edits;
};

struct Replay;

enum class Severity { Error, Warning };

struct Diagnostic {
    Severity severity = Severity::Error;
    /// The specification's name for the rule, such as "cvc-complex-type.2.4".
    std::string code;
    Message message;
    Location location;
    std::vector<Related> related;
    /// Local names of elements that show the fault by example, where there is such a sequence.
    std::optional<std::vector<std::string>> witness;
    /// Changes that would each mend the fault.
    std::vector<Fix> fixes;
    /// The witness in the form that XSD Studio's debugger takes. It is opaque to other programs.
    std::shared_ptr<const Replay> replay;
};

/// How loading a schema or validating an instance ended. Warnings do not change it.
enum class Status {
    Valid,
    /// The instance is invalid or not well-formed.
    Invalid,
    /// A file that the caller named cannot be read.
    Unreadable,
    /// The schema has errors.
    SchemaError,
    LimitExceeded,
    Cancelled,
    /// The schema has no component of the name that the caller gave.
    UnknownComponent,
};

} // namespace xsd
