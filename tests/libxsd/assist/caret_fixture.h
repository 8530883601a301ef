#pragma once

#include "assist/assessed_document.h"
#include "assist/change.h"
#include "support/fixture.h"

#include <algorithm>

/// A document in which '|' stands for the caret.
struct WithCaret {
    WithCaret(std::string text, const xsd::Schema& schema, const char* path = "main.xsd") : offset(text.find('|')) {
        subject = {xsd::Source::fromText(path, text.erase(offset, 1)), schema};
    }

    /// The text after a change, with the caret at its focus.
    std::string after(const xsd::assist::Change& change) const {
        std::string text = applied(*subject.source, change);
        return change.focusPath.empty() ? text : text.insert(change.focusOffset, "|");
    }

    static std::string applied(const xsd::Source& source, const xsd::assist::Change& change) {
        return change ? xsd::assist::applied(source, change.fix.edits) : "refused: " + change.refusal.text();
    }

    std::size_t offset;
    xsd::assist::DocumentContext subject;
};

inline std::string inSchema(const std::string& content, const std::string& attributes = {}) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'" + attributes + ">" + content + "</xs:schema>";
}

#define COMPARE_TEXT(actual, expected) QCOMPARE(QString::fromStdString(actual), QString::fromStdString(expected))
