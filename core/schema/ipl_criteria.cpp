#include "core/schema/ipl_criteria.h"

namespace lopa {

QList<const Field*> criteriaAnswered(const Layer& layer, std::optional<bool> answer)
{
    QList<const Field*> found;
    for (const Criterion criterion : iplCriteria) {
        if (layer.*criterion == answer) {
            found << &schemaOf<Layer>().field(criterion);
        }
    }
    return found;
}

QStringList keysOf(const QList<const Field*>& fields)
{
    QStringList keys;
    for (const Field* field : fields) {
        keys << field->name();
    }
    return keys;
}

QStringList wordsOf(const QList<const Field*>& fields, const QString& form)
{
    QStringList words;
    for (const Field* field : fields) {
        words << form.arg(field->label.toLower());
    }
    return words;
}

QList<const Field*> disqualifications(const Layer& layer)
{
    QList<const Field*> found = criteriaAnswered(layer, false);
    for (const auto& attributes : {furtherAttributes, operatorAttributes}) {
        for (const Criterion attribute : attributes) {
            if (layer.*attribute == false) {
                found << &schemaOf<Layer>().field(attribute);
            }
        }
    }
    return found;
}

} // namespace lopa
