#include "engine/io/zones.h"
#include "ui/common/text/text.h"
#include "ui/gantt/axis_ticks.h"
#include "ui/gantt/time_scale.h"

#include <QTest>
#include <QTimeZone>

#include <algorithm>

namespace gantry::test {
namespace {

constexpr Time kHourInTicks = 3600;

Timebase berlinFrom(const char* start) {
    return {Unit::Minute, findZone("Europe/Berlin").value_or(Zone()),
            parseIsoDateTime(start).value_or(IsoDateTime()).local};
}

QString labelsOf(const std::vector<AxisTick>& ticks) {
    QStringList labels;
    for (const AxisTick& tick : ticks) {
        labels.push_back(tick.label);
    }
    return labels.join(", ");
}

} // namespace

class TimeAxisTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void scaleKeepsTheMomentUnderThePointer() {
        const TimeScale whole = TimeScale::fitting({0, 10'000}, 500);
        QCOMPARE(whole.toPixel(10'000), 500.0);
        const TimeScale closer = whole.zoomedAround(100, 4);
        QCOMPARE(closer.toTicks(100), whole.toTicks(100));
        QCOMPARE(closer.spanBetween(0, 500), (Span{1500, 4000}));
    }

    void scaleStaysWithinTheExtent() {
        const Span extent{0, 10'000};
        const TimeScale whole = TimeScale::fitting(extent, 500);
        const TimeScale closer = whole.zoomedAround(0, 2);
        QCOMPARE(closer.pannedBy(-50).confinedTo(extent, 500).origin, 0.0);
        QCOMPARE(closer.pannedBy(9999).confinedTo(extent, 500).toTicks(500), 10'000.0);
        QCOMPARE(whole.zoomedAround(250, 0.1).confinedTo(extent, 500), whole);
        QVERIFY(whole.zoomedAround(0, 1e12).pixelsPerTick < 100);
    }

    void abstractAxisCountsInRoundNumbers() {
        QCOMPARE(labelsOf(axisTicks({}, {0, 16'000}, 3000).minor), "0, 5, 10, 15");
        QCOMPARE(labelsOf(axisTicks({}, {1100, 1650}, 150).minor), "1, 1.2, 1.4, 1.6");
        QCOMPARE(labelsOf(axisTicks(Timebase(Unit::Minute), {0, kHourInTicks}, 1000).minor), "0, 20, 40, 60");
    }

    void calendarAxisFollowsClockChanges() {
        const Timebase spring = berlinFrom("2027-03-28T00:00");
        const Timebase autumn = berlinFrom("2027-10-31T00:00");
        QCOMPARE(labelsOf(axisTicks(spring, {0, 3 * kHourInTicks}, kHourInTicks).minor), "00:00, 01:00, 03:00, 04:00");
        QCOMPARE(labelsOf(axisTicks(autumn, {kHourInTicks, 4 * kHourInTicks}, kHourInTicks).minor),
                 "01:00, 02:00, 02:00, 03:00");

        const AxisTicks shortDay = axisTicks(spring, {0, 24 * kHourInTicks}, 6 * kHourInTicks);
        QCOMPARE(labelsOf(shortDay.major), "Sun 28 Mar, Mon 29 Mar");
        QCOMPARE(shortDay.major[1].at, 23 * kHourInTicks);
        QCOMPARE(shortDay.minor[1].at, 5 * kHourInTicks);
        QCOMPARE(axisTicks(autumn, {0, 30 * kHourInTicks}, 6 * kHourInTicks).major[1].at, 25 * kHourInTicks);
    }

    void calendarAxisGoesOnToWeeksAndMonths() {
        const Timebase timebase = berlinFrom("2027-03-24T06:00");
        const Time day = 24 * kHourInTicks;
        const AxisTicks weeks = axisTicks(timebase, {0, 14 * day}, 5 * day);
        QCOMPARE(labelsOf(weeks.minor), "Mon 22, Mon 29, Mon 5");
        QCOMPARE(labelsOf(weeks.major), "March 2027, April 2027");
        QCOMPARE(labelsOf(axisTicks(timebase, {0, 300 * day}, 80 * day).minor), "Jan, Apr, Jul, Oct, Jan");
    }

    void durationsReadNaturally() {
        const Timebase timed(Unit::Minute);
        QCOMPARE(durationLabel(timed, 0.0), "0 min");
        QCOMPARE(durationLabel(timed, 90.0), "1 min 30 s");
        QCOMPARE(durationLabel(timed, 7199.0), "2 h");
        QCOMPARE(durationLabel(timed, 7500.0), "2 h 5 min");
        QCOMPARE(durationLabel({}, 1500.0), "1.5");
    }

    /// Held against Qt's own conversion, in zones whose clocks change at night, at midnight and by half an hour.
    void everyTickSaysWhatTheClockShows() {
        for (const char* name : {"Europe/Berlin", "America/Santiago", "Australia/Lord_Howe", "Asia/Kathmandu"}) {
            const QTimeZone zone(name);
            const Timebase timebase(Unit::Minute, findZone(name).value(),
                                    parseIsoDateTime("2027-01-01T00:00").value().local);
            const QDateTime start(QDate(2027, 1, 1), QTime(0, 0), zone);
            std::vector<Time> changes{100 * kHourInTicks};
            for (const auto& change : zone.transitions(start, start.addYears(1))) {
                changes.push_back(start.secsTo(change.atUtc));
            }
            for (const Time change : changes) {
                for (const Time step : {60, 900, 3600, 2 * 3600, 3 * 3600, 6 * 3600, 12 * 3600}) {
                    checkAxis(axisTicks(timebase, {change - 7 * step, change + 7 * step}, static_cast<double>(step)),
                              start);
                }
            }
        }
    }

private:
    static void checkAxis(const AxisTicks& ticks, const QDateTime& start) {
        QVERIFY(ticks.minor.size() >= 13);
        QVERIFY(std::ranges::adjacent_find(ticks.minor, std::greater_equal(), &AxisTick::at) == ticks.minor.end());
        for (const AxisTick& tick : ticks.minor) {
            QCOMPARE(tick.label, start.addSecs(tick.at).toString("HH:mm"));
        }
        for (const AxisTick& tick : ticks.major) {
            const QDate day = start.addSecs(tick.at).date();
            QCOMPARE(start.addSecs(tick.at - 1).date(), day.addDays(-1));
            QVERIFY(tick.label.contains(day.toString(" d MMM")));
        }
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::TimeAxisTest)
#include "time_axis_test.moc"
