#pragma once

#include "core/edits/record_edits.h"
#include "core/edits/side_effects.h"
#include "core/remedies/remedies.h"
#include "core/standing/statements.h"
#include "tests/support/moments.h"

namespace lopa::test {

// A user's steps on the plant of moments.h, and what they then see.

inline QString failureOf(const char* tag)
{
    return QString("'test_log': [{'date': '2027-02-01', 'tag': '%1', 'result': 'fail'}]").arg(tag);
}

/// Those of scenario 1.
inline QString wordsOn(const Moment& moment)
{
    return standingOf(moment.situation(), named<Scenario>(moment.study, "1")).text();
}

/// After an edit with its side effects.
inline Moment asUser(const Moment& before, const std::function<void(Draft&)>& work)
{
    return before.after([&](Draft& draft) {
        work(draft);
        addSideEffects(draft, before.study, before.results, "Engineer", before.now.date());
    });
}

/// Into a field of A.
inline Moment typedIntoA(const Moment& before, RecordMember member, const char* text)
{
    return asUser(before, [&](Draft& draft) {
        enterField(draft, Address::of(named<Safeguard>(before.study, "A")),
                   schemaOf<Safeguard>().field(member), text);
    });
}

inline Finding findingOn(const Moment& moment, Rule rule)
{
    FindingList found = moment.findings.all(moment.study);
    found.removeIf([rule](const Finding& each) { return each.rule != rule; });
    return found.value(0);
}

inline Moment afterRemedy(const Moment& before, Rule rule)
{
    const Remedy remedy = remedyFor(before.situation(), findingOn(before, rule)).value();
    Moment after = asUser(before, [&remedy](Draft& draft) { remedy.apply(draft, remedy.offered); });
    EXPECT_EQ(findingOn(after, rule).message, "");
    return after;
}

} // namespace lopa::test
