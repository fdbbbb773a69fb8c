#include "db/formats/device_data/device_sheet.h"

#include "core/schema/choices.h"
#include "core/schema/validation.h"
#include "core/sif/terms.h"
#include "core/study/reliability_data.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/device_data/device_headings.h"
#include "db/formats/test_records/text_table.h"
#include <QRegularExpression>

namespace lopa {
namespace {

bool isRowOfUnits(const QStringList& headings, const QStringList& row)
{
    for (qsizetype i = 0; i < headings.size(); ++i) {
        if (const DeviceHeading alone = deviceHeadingOf(headings[i]);
            alone.figure == DeviceFigure::LambdaDu) {
            return !alone.scale && deviceHeadingOf(headings[i] + u' ' + row.value(i)).scale;
        }
    }
    return false;
}

std::optional<double> rateIn(const QString& text, const DeviceHeading& heading)
{
    // No device fails this often an hour, so a bare figure above it is in some other unit.
    constexpr double mostPerHour = 1e-3;
    static const QRegularExpression unit(R"([^\d\s.,eE+\-−×x^<>≤≥~])");
    const Quantity quantity =
        heading.figure == DeviceFigure::LambdaDu ? Quantity::UndetectedRate : Quantity::DetectedRate;
    const auto value = parseNumber(text, quantity).value;
    if (!value || text.contains(unit)) {
        return value;
    }
    // Without the noise of the conversion in its last digits.
    const double perHour = QString::number(*value * heading.scale.value_or(1), 'e', 11).toDouble();
    if (perHour > 0 && perHour < leastCredibleRate) {
        throw Error(
            Tr::tr("“%1” is too small for the unit of its heading. Is it per hour?").arg(shortened(text)));
    }
    if (perHour > mostPerHour) {
        throw Error(Tr::tr("“%1” is too large for a rate per hour. Give the unit in the heading, such as FIT "
                           "or per year.")
                        .arg(shortened(text)));
    }
    return perHour;
}

std::optional<double> shareIn(const QString& text, const DeviceHeading& heading)
{
    if (!heading.scale || text.contains(u'%')) {
        return parseNumber(text, Quantity::Share).value;
    }
    const auto value = parseNumber(text, Quantity::Amount).value;
    // A cell that is formatted as a percentage holds the share itself.
    return value > 1 ? std::optional(*value * *heading.scale) : value;
}

std::optional<int> capabilityIn(const QString& text)
{
    static const QRegularExpression form(R"(^(?:SC|SIL)?\s*([1-4])(?:\s*capable)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    if (tagKey(text).isEmpty() || saysNotApplicable(text)) {
        return std::nullopt;
    }
    if (const auto match = form.match(text); match.hasMatch()) {
        return match.captured(1).toInt();
    }
    throw Error(
        Tr::tr("“%1” is not one systematic capability. Give the one that a single device has: 1, 2, 3 or 4.")
            .arg(shortened(text)));
}

std::optional<DeviceType> typeIn(const QString& text)
{
    if (tagKey(text).isEmpty() || saysNotApplicable(text)) {
        return std::nullopt;
    }
    if (const auto choice = choiceByText(choicesOf<DeviceType>(), text)) {
        return static_cast<DeviceType>(choice->index);
    }
    throw Error(Tr::tr("“%1” is not a device type, which is A or B.").arg(shortened(text)));
}

class DeviceReader {
    using enum DeviceFigure;

public:
    DeviceReader(const QStringList& headings, QStringList& warnings) : m_titles(headings)
    {
        QStringList unread;
        for (const QString& title : headings) {
            const DeviceHeading heading = deviceHeadingOf(title);
            if (!heading.unknown.isEmpty()) {
                throw Error(Tr::tr("The heading “%1” has words that are not understood: %2. A rate may be in "
                                   "FIT, per hour, per million hours or per year.")
                                .arg(shortened(title), heading.unknown.join(u' ')));
            }
            if (heading.figure > Source && has(heading.figure)) {
                throw Error(Tr::tr("“%1” repeats an earlier column. Keep only the one that applies.")
                                .arg(shortened(title)));
            }
            if (heading.figure == None && !title.trimmed().isEmpty()) {
                unread << shortened(title);
            }
            m_headings << heading;
        }
        if (!has(Name) && !has(Description)) {
            throw Error(Tr::tr("No column is headed Device, Name or Model."));
        }
        if (!unread.isEmpty()) {
            warnings << Tr::tr("These columns are not read: %1.").arg(unread.join(", "));
        }
    }

    /// Nothing for a row with no λDU.
    std::optional<Device> read(const QStringList& cells, const QString& place, QStringList& problems) const
    {
        Device device;
        std::array<std::optional<double>, 2> safeParts;
        for (qsizetype i = 0; i < m_headings.size(); ++i) {
            try {
                take(device, safeParts, m_headings[i], cells.value(i).trimmed());
            } catch (const Error& error) {
                problems << error.at(place + ", " + shortened(m_titles[i])).message();
            }
        }
        // Half of λS would understate the spurious trips.
        if (!device.lambdaS && (safeParts[0] || !has(LambdaSd)) && safeParts[1]) {
            device.lambdaS = safeParts[0].value_or(0) + *safeParts[1];
        }
        if (device.name.isEmpty()) {
            device.name = std::exchange(device.description, {}).simplified();
        }
        return device.lambdaDu ? std::optional(device) : std::nullopt;
    }

private:
    bool has(DeviceFigure figure) const
    {
        return std::ranges::count(m_headings, figure, &DeviceHeading::figure) > 0;
    }

    static void take(Device& device, std::array<std::optional<double>, 2>& safeParts,
                     const DeviceHeading& heading, const QString& text)
    {
        switch (heading.figure) {
        case Name:
            device.name = joinFilled({device.name, text.simplified()}, " ");
            break;
        case Description:
            device.description = joinFilled({device.description, text}, ". ");
            break;
        case PriorUse:
            device.priorUse = joinFilled({device.priorUse, text}, ". ");
            break;
        case Source:
            device.source = joinFilled({device.source, text}, ". ");
            break;
        case LambdaDu:
            device.lambdaDu = rateIn(text, heading);
            break;
        case LambdaDd:
            device.lambdaDd = rateIn(text, heading);
            break;
        case LambdaS:
            device.lambdaS = rateIn(text, heading);
            break;
        case LambdaSd:
            safeParts[0] = rateIn(text, heading);
            break;
        case LambdaSu:
            safeParts[1] = rateIn(text, heading);
            break;
        case Coverage:
            device.coverage = shareIn(text, heading);
            break;
        case PartialCoverage:
            device.partialCoverage = shareIn(text, heading);
            break;
        case Capability:
            device.systematicCapability = capabilityIn(text);
            break;
        case Type:
            device.deviceType = typeIn(text);
            break;
        case TypeOrKind:
            if (tagKey(text).size() == 1 || text.startsWith(u"Type ", Qt::CaseInsensitive)) {
                device.deviceType = typeIn(text);
            } else {
                device.description = joinFilled({device.description, text}, ". ");
            }
            break;
        case None:
            break;
        }
    }

    QStringList m_titles;
    QList<DeviceHeading> m_headings;
};

} // namespace

CompanyLibrary readDeviceSheet(const QByteArray& bytes, QStringList& warnings)
{
    const TextTable table = readTextTable(bytes, [](const QStringList& row) {
        return row.size() > 1 && std::ranges::any_of(row, [](const QString& each) {
                   return deviceHeadingOf(each).figure == DeviceFigure::LambdaDu;
               });
    });
    if (table.headingRow < 0) {
        throw Error(Tr::tr("No row has a heading for λDU, such as “λDU (FIT)” or “Lambda DU per hour”."));
    }
    qsizetype row = table.headingRow + 1;
    QStringList headings = table.rows[table.headingRow];
    if (isRowOfUnits(headings, table.rows.value(row))) {
        for (qsizetype i = 0; i < headings.size(); ++i) {
            headings[i] += u' ' + table.rows[row].value(i);
        }
        ++row;
    }
    const DeviceReader reader(headings, warnings);
    CompanyLibrary library{.hasEntries = true};
    QStringList problems;
    QHash<QString, qsizetype> rowOfName;
    for (; row < table.rows.size(); ++row) {
        const QString place = Tr::tr("Row %1").arg(row + 1);
        const qsizetype known = problems.size();
        auto device = reader.read(table.rows[row], place, problems);
        if (problems.size() > known) {
            continue;
        }
        if (!device) {
            if (const QString text = joinFilled(table.rows[row], " | "); !text.trimmed().isEmpty()) {
                warnings << Tr::tr("%1 has no λDU, and is left out: %2").arg(place, shortened(text));
            }
            continue;
        }
        try {
            if (const qsizetype earlier = rowOfName.value(tagKey(device->name), -1); earlier >= 0) {
                throw Error(Tr::tr("“%1” is in row %2 too. Give each its own name.")
                                .arg(shortened(device->name), QString::number(earlier + 1)));
            }
            validateRecord(library.contents, schemaOf<Device>(), *device);
        } catch (const Error& error) {
            problems << error.at(place).message();
        }
        rowOfName.insert(tagKey(device->name), row);
        device->id = library.contents.newId();
        library.contents.list(Table::Devices).append(std::make_shared<Device>(*device));
    }
    if (!problems.isEmpty() || rowOfName.isEmpty()) {
        constexpr qsizetype mostListed = 12;
        throw Error(problems.isEmpty()
                        ? Tr::tr("No row under the headings has a λDU.")
                        : joinFilled({problems.mid(0, mostListed).join(u'\n'),
                                      problems.size() > mostListed
                                          ? Tr::tr("And %1 more.").arg(problems.size() - mostListed)
                                          : QString()},
                                     "\n"));
    }
    return library;
}

} // namespace lopa
