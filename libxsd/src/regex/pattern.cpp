#include "regex/pattern.h"

#include "regex/automaton.h"
#include "regex/mismatch.h"
#include "regex/parser.h"
#include "regex/run_matcher.h"
#include "regex/table_matcher.h"

#include <atomic>
#include <mutex>

namespace xsd::regex {
namespace {

/// The automaton, and the faster of the two matchers that can run it.
struct Engine {
    explicit Engine(const SyntaxTree& syntax) : automaton(syntax), runs(RunMatcher::make(automaton)) {
        if (!runs) {
            table.emplace(automaton);
        }
    }

    Automaton automaton;
    std::optional<RunMatcher> runs;
    std::optional<TableMatcher> table;
};

} // namespace

class Pattern::Implementation {
public:
    Implementation(std::string text, SyntaxTree syntax) : text_(std::move(text)), syntax_(std::move(syntax)) {}

    const std::string& text() const { return text_; }
    const SyntaxTree& syntax() const { return syntax_; }

    const Engine& engine() {
        // This is on the path of every value, where std::call_once would cost as much as a short match.
        if (!isBuilt_.load(std::memory_order_acquire)) [[unlikely]] {
            build();
        }
        return *engine_;
    }

private:
    void build() {
        const std::lock_guard lock(mutex_);
        if (!engine_) {
            engine_ = std::make_unique<Engine>(syntax_);
            isBuilt_.store(true, std::memory_order_release);
        }
    }

    std::string text_;
    SyntaxTree syntax_;
    std::mutex mutex_;
    std::atomic<bool> isBuilt_ = false;
    std::unique_ptr<const Engine> engine_;
};

CompileResult Pattern::compile(std::string_view text, Version version, const Limits& limits) {
    ParseResult parsed = parse(text, version, limits);
    if (parsed.error) {
        return {.error = std::move(parsed.error)};
    }
    return {.pattern = std::make_shared<Pattern>(std::string(text), std::move(parsed.tree)),
            .warnings = std::move(parsed.warnings)};
}

Pattern::Pattern(std::string text, SyntaxTree syntax)
    : implementation_(std::make_unique<Implementation>(std::move(text), std::move(syntax))) {}

Pattern::~Pattern() = default;

bool Pattern::matches(std::string_view text) const {
    const Engine& engine = implementation_->engine();
    return engine.runs ? engine.runs->matches(text) : engine.table->matches(text);
}

std::optional<Mismatch> Pattern::explain(std::string_view text) const {
    return findMismatch(implementation_->engine().automaton, text);
}

const std::string& Pattern::text() const {
    return implementation_->text();
}

const SyntaxTree& Pattern::syntax() const {
    return implementation_->syntax();
}

} // namespace xsd::regex
