#include "support/reporter.h"

#include "support/assertion.h"
#include "support/remedies.h"

#include <algorithm>
#include <span>
#include <unordered_map>

namespace xsd {
namespace {

constexpr std::string_view limitCode = "limit-exceeded";

Location locationOf(Place place) {
    return {place ? place.source->shared_from_this() : Source::fromText({}, {}), place.span};
}

Diagnostic makeDiagnostic(Severity severity, std::string_view code, Place place, Message message) {
    return {severity, std::string(code), std::move(message), locationOf(place)};
}

} // namespace

Report& Report::related(Place place, Message message) {
    if (diagnostic_ != nullptr && place) {
        diagnostic_->related.push_back({std::move(message), locationOf(place)});
    }
    return *this;
}

Report& Report::witness(std::vector<std::string> localNames) {
    if (diagnostic_ != nullptr) {
        diagnostic_->witness = std::move(localNames);
    }
    return *this;
}

Report& Report::replay(Replay replay) {
    if (diagnostic_ != nullptr) {
        diagnostic_->replay = std::make_shared<const Replay>(std::move(replay));
    }
    return *this;
}

Report& Report::fix(Message title, Place place, std::string text) {
    if (diagnostic_ != nullptr && place) {
        diagnostic_->fixes.push_back({std::move(title), {{locationOf(place), std::move(text)}}});
    }
    return *this;
}

Report Reporter::error(std::string_view code, Place place, Message message) {
    return add(makeDiagnostic(Severity::Error, code, place, std::move(message)));
}

Report Reporter::warning(std::string_view code, Place place, Message message) {
    return add(makeDiagnostic(Severity::Warning, code, place, std::move(message)));
}

Report Reporter::add(Diagnostic diagnostic) {
    if (limitExceeded_) {
        return Report(nullptr);
    }
    if (diagnostic.code == limitCode) {
        limitExceeded_ = true;
    } else if (diagnostics_.size() >= limits_.errors) {
        exceeded(&Limits::errors, {diagnostic.location.source.get(), diagnostic.location.span},
                 message("There are too many problems to list"));
        return Report(nullptr);
    }
    errorCount_ += diagnostic.severity == Severity::Error ? 1 : 0;
    return Report(&diagnostics_.emplace_back(std::move(diagnostic)));
}

void Reporter::relateSince(std::size_t first, Place place, const Message& message) {
    XSD_ASSERT(first <= diagnostics_.size(), return);
    for (Diagnostic& diagnostic : std::span(diagnostics_).subspan(first)) {
        Report(&diagnostic).related(place, message);
    }
}

void Reporter::exceeded(std::size_t Limits::* limit, Place place, const Message& cause) {
    error(limitCode, place,
          message("%1: the limit is %2. %3", cause, limits_.*limit, message(remedy::raiseLimit, limitName(limit))));
}

Status Reporter::status(Status onError) const {
    if (stop_.stop_requested()) {
        return Status::Cancelled;
    }
    if (limitExceeded_) {
        return Status::LimitExceeded;
    }
    return errorCount_ > 0 ? onError : Status::Valid;
}

std::vector<Diagnostic> Reporter::takeSorted() {
    std::unordered_map<const Source*, std::size_t> fileOrder;
    for (const Diagnostic& diagnostic : diagnostics_) {
        fileOrder.try_emplace(diagnostic.location.source.get(), fileOrder.size());
    }
    std::ranges::stable_sort(diagnostics_, {}, [&](const Diagnostic& diagnostic) {
        return std::pair(fileOrder[diagnostic.location.source.get()], diagnostic.location.span.begin);
    });
    return std::move(diagnostics_);
}

} // namespace xsd
