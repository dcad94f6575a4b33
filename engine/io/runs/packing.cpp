#include "engine/io/runs/packing.h"

#include "engine/model/plan_limits.h"

#include <QtEndian>
#include <zlib.h>

#include <bit>
#include <cmath>
#include <utility>

namespace gantry {
namespace {

/// Unsigned, so that whatever a damaged file holds wraps around instead of overflowing.
using PackedNumber = std::uint64_t;

class NumberWriter {
public:
    /// Seven bits to a byte, the lowest first.
    void whole(PackedNumber number) {
        for (; number >= 0x80; number >>= 7U) {
            bytes_.push_back(static_cast<char>(number | 0x80U));
        }
        bytes_.push_back(static_cast<char>(number));
    }

    /// The sign goes into the lowest bit, which keeps small negative numbers short.
    void difference(PackedNumber number) { whole((number << 1U) ^ (0 - (number >> 63U))); }
    /// Bytes reversed, because round numbers end in zeros.
    void real(double number) { whole(qbswap<quint64>(std::bit_cast<quint64>(number))); }
    [[nodiscard]] QByteArray packed() const { return packBytes(QByteArray::fromStdString(bytes_)); }

private:
    std::string bytes_;
};

class NumberReader {
public:
    explicit NumberReader(const QByteArray& packed) {
        const std::optional<QByteArray> bytes = unpackBytes(packed);
        failed_ = !bytes;
        bytes_ = bytes.value_or(QByteArray()).toStdString();
    }

    PackedNumber whole() {
        PackedNumber number = 0;
        for (unsigned shift = 0; shift < 64 && next_ < bytes_.size(); shift += 7) {
            const auto byte = static_cast<unsigned char>(bytes_[next_++]);
            number |= PackedNumber{byte & 0x7fU} << shift;
            if (byte < 0x80) {
                return number;
            }
        }
        failed_ = true;
        return 0;
    }

    PackedNumber difference() {
        const PackedNumber number = whole();
        return (number >> 1U) ^ (0 - (number & 1U));
    }

    double real() { return std::bit_cast<double>(qbswap<quint64>(whole())); }

    /// Of entries that take at least `bytesEach`, so that no count asks for more memory than the data warrants.
    std::size_t count(std::size_t bytesEach) {
        const PackedNumber number = whole();
        failed_ = failed_ || number > (bytes_.size() - next_) / bytesEach;
        return failed_ ? 0 : static_cast<std::size_t>(number);
    }

    void fail() { failed_ = true; }
    [[nodiscard]] bool hasMore() const { return !failed_ && next_ < bytes_.size(); }
    [[nodiscard]] bool endedWell() const { return !failed_ && next_ == bytes_.size(); }

private:
    std::string bytes_;
    std::size_t next_ = 0;
    bool failed_ = false;
};

enum SlotColumn { MachineColumn, StartColumn, SetupColumn, LengthColumn, RankColumn, kSlotColumns };
using SlotColumns = std::array<std::vector<PackedNumber>, kSlotColumns>;

void resizeColumns(SlotColumns& columns, std::size_t operations) {
    for (std::vector<PackedNumber>& column : columns) {
        column.resize(operations);
    }
}

SlotColumns columnsOf(const Schedule& schedule) {
    SlotColumns columns;
    resizeColumns(columns, schedule.slotOf.size());
    PackedNumber rank = 0;
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        columns[MachineColumn][id] = slot.machine + 1;
        columns[StartColumn][id] = slot.start;
        columns[SetupColumn][id] = slot.start - slot.setupStart;
        columns[LengthColumn][id] = slot.end - slot.start;
        columns[RankColumn][id] = rank++;
    }
    return columns;
}

/// False unless the ranks put the operations that have a machine into one order.
bool fillFromColumns(Schedule& schedule, const SlotColumns& columns) {
    const std::vector<PackedNumber>& machines = columns[MachineColumn];
    schedule.slotOf.resize(machines.size());
    schedule.order.assign(machines.size() - std::ranges::count(machines, 0U), kNone);
    for (std::size_t id = 0; id < machines.size(); ++id) {
        if (machines[id] == 0) {
            continue;
        }
        const PackedNumber rank = columns[RankColumn][id];
        if (machines[id] > limits::kMachines || rank >= schedule.order.size() || schedule.order[rank] != kNone) {
            return false;
        }
        const PackedNumber start = columns[StartColumn][id];
        schedule.order[rank] = static_cast<OperationId>(id);
        schedule.slotOf[id] = {static_cast<MachineId>(machines[id] - 1),
                               static_cast<Time>(start - columns[SetupColumn][id]), static_cast<Time>(start),
                               static_cast<Time>(start + columns[LengthColumn][id])};
    }
    return true;
}

void writeStints(NumberWriter& out, const Slot& slot) {
    out.whole(slot.option + 1);
    out.whole(slot.work.size());
    PackedNumber reached = slot.setupStart;
    for (const Stint& stint : slot.work) {
        out.whole(indexOf(stint.phase));
        out.difference(stint.begin - reached);
        out.difference(stint.end - stint.begin);
        out.whole(stint.crew.size());
        for (const ResourceId member : stint.crew) {
            out.whole(member + 1);
        }
        reached = stint.end;
    }
}

void readStints(NumberReader& in, Slot& slot) {
    constexpr std::size_t kNumbersInStint = 4;
    const auto upTo = [&in](int most) {
        const PackedNumber number = in.whole();
        if (std::cmp_greater(number, most)) {
            in.fail();
            return 0;
        }
        return static_cast<int>(number);
    };
    slot.option = upTo(limits::kOptions) - 1;
    slot.work.resize(in.count(kNumbersInStint));
    PackedNumber reached = slot.setupStart;
    for (Stint& stint : slot.work) {
        stint.phase = kPhases[upTo(1)];
        stint.begin = static_cast<Time>(reached += in.difference());
        stint.end = static_cast<Time>(reached += in.difference());
        for (int members = upTo(limits::kNeeds); members > 0; --members) {
            stint.crew.add(upTo(limits::kResources) - 1);
        }
    }
}

constexpr qsizetype kLengthBytes = 4;

qint64 plausibleLength(const QByteArray& packed) {
    constexpr qint64 kBestRatio = 1032;
    const qint64 length = packed.size() > kLengthBytes ? qFromBigEndian<quint32>(packed.constData()) : 0;
    return length <= kBestRatio * packed.size() ? length : 0;
}

} // namespace

QByteArray packBytes(const QByteArray& bytes) {
    constexpr int kQuickLevel = 2;
    return qCompress(bytes, kQuickLevel);
}

std::optional<QByteArray> unpackBytes(const QByteArray& packed) {
    const qint64 length = plausibleLength(packed);
    if (length == 0 || length > limits::bytesIn(limits::kUnpackedRunsMegabytes)) {
        return std::nullopt;
    }
    // qUncompress() takes the length for a hint, and goes on for as long as the data does.
    QByteArray bytes(length, Qt::Uninitialized);
    auto written = static_cast<uLongf>(length);
    const int status = uncompress(reinterpret_cast<Bytef*>(bytes.data()), &written,
                                  reinterpret_cast<const Bytef*>(packed.constData() + kLengthBytes),
                                  static_cast<uLong>(packed.size() - kLengthBytes));
    return status == Z_OK && std::cmp_equal(written, length) ? std::optional(bytes) : std::nullopt;
}

qint64 announcedLength(const QString& base64) {
    return plausibleLength(QByteArray::fromBase64(base64.toLatin1()));
}

QByteArray packSchedules(const std::vector<SharedSchedule>& schedules, const Schedule& base,
                         std::span<const Objective> objectives) {
    NumberWriter out;
    out.whole(schedules.size());
    SlotColumns before = columnsOf(base);
    for (const SharedSchedule& schedule : schedules) {
        for (const Objective objective : objectives) {
            out.real(schedule->objectives[objective]);
        }
        const std::size_t operations = schedule->slotOf.size();
        out.whole(operations);
        resizeColumns(before, operations);
        SlotColumns columns = columnsOf(*schedule);
        for (std::size_t column = 0; column < columns.size(); ++column) {
            for (std::size_t id = 0; id < operations; ++id) {
                out.difference(columns[column][id] - before[column][id]);
            }
        }
        before = std::move(columns);
    }
    const auto hasStints = [](const SharedSchedule& schedule) {
        return std::ranges::any_of(schedule->slotOf,
                                   [](const Slot& slot) { return slot.option != kNone || !slot.work.empty(); });
    };
    if (std::ranges::any_of(schedules, hasStints)) {
        for (const SharedSchedule& schedule : schedules) {
            std::ranges::for_each(schedule->slotOf, [&](const Slot& slot) { writeStints(out, slot); });
        }
    }
    return out.packed();
}

std::optional<std::vector<SharedSchedule>> unpackSchedules(const QByteArray& packed, const Schedule& base,
                                                           std::span<const Objective> objectives) {
    NumberReader in(packed);
    std::vector<Schedule> schedules(in.count(objectives.size()));
    SlotColumns columns = columnsOf(base);
    for (Schedule& schedule : schedules) {
        for (const Objective objective : objectives) {
            schedule.objectives[objective] = in.real();
        }
        resizeColumns(columns, in.count(columns.size()));
        for (std::vector<PackedNumber>& column : columns) {
            for (PackedNumber& number : column) {
                number += in.difference();
            }
        }
        if (!fillFromColumns(schedule, columns)) {
            return std::nullopt;
        }
    }
    const bool hasStints = in.hasMore();
    std::vector<SharedSchedule> shared;
    for (Schedule& schedule : schedules) {
        if (hasStints) {
            std::ranges::for_each(schedule.slotOf, [&](Slot& slot) { readStints(in, slot); });
        }
        shared.push_back(std::make_shared<const Schedule>(std::move(schedule)));
    }
    return in.endedWell() ? std::optional(std::move(shared)) : std::nullopt;
}

QByteArray packCurve(const std::vector<CurvePoint>& curve) {
    NumberWriter out;
    out.whole(curve.size());
    for (const CurvePoint& point : curve) {
        out.real(point.seconds);
        out.whole(point.generation);
        out.real(point.best);
        out.real(point.mean);
        out.whole(point.indicators.size());
        for (const double indicator : point.indicators) {
            out.real(indicator);
        }
    }
    return out.packed();
}

std::optional<std::vector<CurvePoint>> unpackCurve(const QByteArray& packed) {
    constexpr std::size_t kNumbersInPoint = 5;
    NumberReader in(packed);
    std::vector<CurvePoint> curve(in.count(kNumbersInPoint));
    for (CurvePoint& point : curve) {
        point = {in.real(), static_cast<std::int64_t>(in.whole()), in.real(), in.real()};
        point.indicators.resize(in.count(1));
        for (double& indicator : point.indicators) {
            indicator = in.real();
        }
        if (!std::isfinite(point.seconds)) {
            return std::nullopt;
        }
    }
    return in.endedWell() ? std::optional(std::move(curve)) : std::nullopt;
}

} // namespace gantry
