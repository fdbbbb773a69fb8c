#include "core/study/id_map.h"

#include <QRandomGenerator>
#include <gtest/gtest.h>

#include <map>

namespace lopa::test {

TEST(IdMap, AgreesWithAPlainMapHoweverItsIdsLie)
{
    for (const qint64 stride : {qint64{1}, qint64{13}, qint64{64}, qint64{1000}, qint64{1} << 44U}) {
        constexpr int ids = 300;
        QRandomGenerator random(1);
        IdMap<QString> tried;
        std::map<Id, QString> plain;
        for (int step = 0; step < 2000; ++step) {
            const Id id{random.bounded(ids) * stride};
            const IdMap<QString> earlier = tried;
            const QString had = plain.contains(id) ? plain[id] : QString();
            // It fills up, and then empties.
            if (random.bounded(2000) > step) {
                plain[id] = tried[id] = QString::number(step);
            } else {
                ASSERT_EQ(tried.take(id), had);
                plain.erase(id);
            }
            ASSERT_EQ(earlier.value(id), had) << "a copy stays as it was";
            for (int i = 0; i <= ids; ++i) {
                const Id each{i * stride};
                ASSERT_EQ(tried.contains(each), plain.contains(each));
                ASSERT_EQ(tried.value(each), plain.contains(each) ? plain[each] : QString());
            }
        }
        IdMap<QString> afresh;
        for (const auto& [id, text] : plain) {
            afresh[id] = text;
        }
        EXPECT_TRUE(afresh == tried) << stride;
        EXPECT_EQ(tried.first(), plain.begin()->second);
    }
}

} // namespace lopa::test
