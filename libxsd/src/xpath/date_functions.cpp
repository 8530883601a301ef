#include "datatypes/calendar.h"
#include "xpath/cast.h"
#include "xpath/decimal_arithmetic.h"
#include "xpath/functions.h"

#include <chrono>

namespace xsd::xpath {
namespace {

constexpr int widestOffset = 14 * 60;

Atom offsetAsDuration(int minutes) {
    return {Builtin::DayTimeDuration, Duration{{}, Decimal(std::int64_t{minutes} * 60)}};
}

/// How many `unit`s the amount has beyond its whole `larger` ones. Zero stands for no such unit.
template <Decimal Duration::* amount, int unit, int larger>
Sequence durationPart(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    Atom part(Builtin::Decimal, call.atom(0).duration().*amount);
    if (larger != 0) {
        part = calculate(part, Operator::Modulo, makeInteger(larger));
    }
    return sequenceOf(unit != 0 ? calculate(part, Operator::IntegerDivide, makeInteger(unit)) : part);
}

template <auto property>
Sequence momentPart(Call& call) {
    return call.has(0) ? sequenceOf(makeInteger(call.atom(0).dateTime().*property)) : Sequence();
}

Sequence secondsPart(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    const DateTime& moment = call.atom(0).dateTime();
    const Decimal fraction(datatypes::DecimalView{.fraction = moment.fraction});
    return sequenceOf(Atom(Builtin::Decimal, Decimal(moment.second) + fraction));
}

Sequence timezonePart(Call& call) {
    const std::optional<int> timezone = call.has(0) ? call.atom(0).dateTime().timezone : std::nullopt;
    return timezone ? sequenceOf(offsetAsDuration(*timezone)) : Sequence();
}

int offsetOf(const Atom& duration) {
    const auto [minutes, seconds] = duration.duration().seconds.dividedBy(60);
    if (!seconds.isZero() || minutes < Decimal(-widestOffset) || minutes > Decimal(widestOffset)) {
        fail("FODT0003", message("%1 is not the offset of a time zone", textOf(duration)));
    }
    return static_cast<int>(*minutes.toInteger());
}

Sequence adjustToTimezone(Call& call) {
    if (!call.has(0)) {
        return {};
    }
    DateTime moment = call.atom(0).dateTime();
    if (call.arguments.size() > 1 && !call.has(1)) {
        moment.timezone.reset();
    } else {
        moment = moment.inTimezone(call.has(1) ? offsetOf(call.atom(1)) : 0);
    }
    return sequenceOf(cast({Builtin::DateTime, moment}, call.atom(0).primitive()));
}

Sequence combineDateAndTime(Call& call) {
    if (!call.has(0) || !call.has(1)) {
        return {};
    }
    const DateTime& date = call.atom(0).dateTime();
    DateTime moment = call.atom(1).dateTime();
    if (date.timezone && moment.timezone && date.timezone != moment.timezone) {
        fail("FORG0008", message("the date and the time are in different time zones"));
    }
    moment.year = date.year;
    moment.month = date.month;
    moment.day = date.day;
    moment.timezone = date.timezone ? date.timezone : moment.timezone;
    return sequenceOf(Atom(Builtin::DateTime, moment));
}

template <Builtin type>
Sequence currentMoment(Call& call) {
    if (!call.context.now) {
        const auto sinceEpoch = std::chrono::system_clock::now().time_since_epoch();
        const Decimal milliseconds(std::chrono::duration_cast<std::chrono::milliseconds>(sinceEpoch).count());
        call.context.now = DateTime{.year = 1970, .timezone = 0}.plus({{}, quotient(milliseconds, Decimal(1000))});
    }
    return sequenceOf(cast({Builtin::DateTime, *call.context.now}, type));
}

Sequence implicitTimezone(Call& /*call*/) {
    return sequenceOf(offsetAsDuration(0));
}

} // namespace

std::span<const FunctionDefinition> dateFunctions() {
    constexpr int day = datatypes::calendar::secondsPerDay;
    static constexpr FunctionDefinition definitions[] = {
        {"years-from-duration", "duration?", durationPart<&Duration::months, 12, 0>},
        {"months-from-duration", "duration?", durationPart<&Duration::months, 1, 12>},
        {"days-from-duration", "duration?", durationPart<&Duration::seconds, day, 0>},
        {"hours-from-duration", "duration?", durationPart<&Duration::seconds, 3600, day>},
        {"minutes-from-duration", "duration?", durationPart<&Duration::seconds, 60, 3600>},
        {"seconds-from-duration", "duration?", durationPart<&Duration::seconds, 0, 60>},
        {"year-from-dateTime", "dateTime?", momentPart<&DateTime::year>},
        {"month-from-dateTime", "dateTime?", momentPart<&DateTime::month>},
        {"day-from-dateTime", "dateTime?", momentPart<&DateTime::day>},
        {"hours-from-dateTime", "dateTime?", momentPart<&DateTime::hour>},
        {"minutes-from-dateTime", "dateTime?", momentPart<&DateTime::minute>},
        {"seconds-from-dateTime", "dateTime?", secondsPart},
        {"timezone-from-dateTime", "dateTime?", timezonePart},
        {"year-from-date", "date?", momentPart<&DateTime::year>},
        {"month-from-date", "date?", momentPart<&DateTime::month>},
        {"day-from-date", "date?", momentPart<&DateTime::day>},
        {"timezone-from-date", "date?", timezonePart},
        {"hours-from-time", "time?", momentPart<&DateTime::hour>},
        {"minutes-from-time", "time?", momentPart<&DateTime::minute>},
        {"seconds-from-time", "time?", secondsPart},
        {"timezone-from-time", "time?", timezonePart},
        {"adjust-dateTime-to-timezone", "dateTime? / dayTimeDuration?", adjustToTimezone},
        {"adjust-date-to-timezone", "date? / dayTimeDuration?", adjustToTimezone},
        {"adjust-time-to-timezone", "time? / dayTimeDuration?", adjustToTimezone},
        {"dateTime", "date?, time?", combineDateAndTime},
        {"current-dateTime", "", currentMoment<Builtin::DateTimeStamp>},
        {"current-date", "", currentMoment<Builtin::Date>},
        {"current-time", "", currentMoment<Builtin::Time>},
        {"implicit-timezone", "", implicitTimezone},
    };
    return definitions;
}

} // namespace xsd::xpath
