#include "engine/schedule/front.h"
#include "tests/ui/support/made_fronts.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/text_recorder.h"
#include "ui/pareto/plot/cube_plot.h"
#include "ui/pareto/trade_off_export.h"
#include "ui/pareto/trade_off_text.h"
#include "ui/report/page_setup.h"

#include <QRandomGenerator>
#include <QTest>

namespace gantry::test {

class TradeOffPlotTest : public QObject {
    Q_OBJECT

    static constexpr double kHour = 3600;

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale::c());
        basis_ = dispatched(planFrom(markupPlan()));
    }

    void theBoxStaysInItsAreaWithItsWallsBehind() {
        const QRectF area(10, 20, 400, 330);
        for (const ViewAngle angle : allAngles(7)) {
            const CubeProjection projection(angle, area);
            for (int corner = 0; corner < 8; ++corner) {
                const UnitPoint place{1.0 * (corner & 1), 1.0 * (corner >> 1 & 1), 1.0 * (corner >> 2)};
                QVERIFY(area.contains(projection.map(place)));
                QCOMPARE(projection.map(place).x(), projection.map({place[0], place[1], 0.3}).x());
            }
            const UnitPoint back{projection.backWall(0), projection.backWall(1), projection.backWall(2)};
            QVERIFY(std::abs(projection.nearness(back)) < 1e-9);
            const UnitPoint shift = projection.shiftOf({3, -2});
            const QPointF moved =
                projection.map({0.5 + shift[0], 0.5 + shift[1], 0.5 + shift[2]}) - projection.map({0.5, 0.5, 0.5});
            QVERIFY(QLineF(moved, {3, -2}).length() < 0.01);
        }
        QCOMPARE(ViewAngle({10, 80}).turned(-30, 40), ViewAngle({340, 90}));
    }

    void labelsNeverOverlapOrLeaveThePlot() {
        const PlotScene scene = sceneOf(bowlOfValues(12, 1));
        for (const QRectF area : {QRectF(0, 0, 330, 260), QRectF(0, 0, 900, 800)}) {
            for (const ViewAngle angle : allAngles(15)) {
                TextRecorder recorder;
                QPainter painter(&recorder);
                MarkerStamps stamps;
                CubePlot(scene, {area, pageFont(10), Theme::light()}, angle).paint(painter, stamps);
                const std::vector<TextRecorder::Label>& labels = recorder.labels();
                const auto titles =
                    std::ranges::count_if(labels, [](const auto& one) { return one.text.contains('('); });
                QVERIFY(titles == 3 || (titles == 2 && (angle.pitch < 20 || angle.pitch > 70)));
                for (auto one = labels.begin(); one != labels.end(); ++one) {
                    QVERIFY2(area.adjusted(-1, -1, 1, 1).contains(one->box), qPrintable(one->text));
                    QVERIFY(std::none_of(labels.begin(), one,
                                         [&](const auto& other) { return other.box.intersects(one->box); }));
                }
            }
        }
    }

    void ticksAreRoundAndCarryTheirUnit() {
        const auto words = [&](Objective goal, ValueRange range) {
            const GoalAxis axis = goalAxis(timebase(), goal, tradeOffsOf({}).labelOf(goal), range, 5);
            QStringList labels{axis.title};
            for (const GoalTick& tick : axis.ticks) {
                labels.push_back(tick.label);
            }
            return labels.join('|');
        };
        QCOMPARE(words(Objective::Setup, {57 * kHour, 65 * kHour}), "Setup (h)|58|60|62|64");
        QCOMPARE(words(Objective::Transport, {-100, 1300}), "Transport (min)|0|5|10|15|20");
        QCOMPARE(words(Objective::Makespan, {momentOf("2027-03-25T10:10"), momentOf("2027-03-26T09:00")}),
                 "Ends (25 Mar – 26 Mar)|Thu 12:00|Thu 18:00|Fri 00:00|Fri 06:00");
    }

    void axesHoldStillWhileAFrontCreeps() {
        ValueRange shown;
        int changes = 0;
        for (int step = 0; step < 200; ++step) {
            const ValueRange values{9000.0 - 5 * step, 10'000.0 - 4 * step};
            const ValueRange next = steadyRange(shown, values, timebase());
            QVERIFY(next.low < values.low && values.high < next.high);
            changes += std::exchange(shown, next) != next ? 1 : 0;
        }
        QVERIFY(changes <= 4);
    }

    void zoomHoldsItsAnchorAndStaysWithinTheWhole() {
        const GoalRanges whole{{{0, 100}, {0, 100}, {0, 100}}};
        const PlotZoom zoom = PlotZoom().zoomed(2, {0.2, 0.5, 1});
        QVERIFY(zoom.appliedTo(whole) == GoalRanges({{{10, 60}, {25, 75}, {50, 100}}}));
        QVERIFY(zoom.panned({9, -9, 0}).appliedTo(whole) == GoalRanges({{{0, 50}, {50, 100}, {50, 100}}}));
        QVERIFY(zoom.zoomed(0.1, {0.7, 0.7, 0.7}) == PlotZoom());
    }

    void marksGoToTheBestWithinTheLimits() {
        const std::vector<UnitPoint> values{{10, 90, 50}, {90, 10, 50}, {50, 95, 10}, {35, 35, 30}, {36, 36, 30}};
        const TradeOffs all = tradeOffsOf(values);
        QCOMPARE(notesOf(all), "Earliest end|Least setup|Least transport|Balanced|Beaten");
        QCOMPARE(notesOf(tradeOffsOf(values, {{Objective::Makespan, 35}})),
                 "Earliest end|||Balanced · Least setup · Least transport|Beaten");
        QCOMPARE(tradeOffsOf(values, {{Objective::Setup, 9}}).balanced(), kNone);
        QCOMPARE(notesOf(tradeOffsOf({{5, 5, 5}})), "Best in every goal");
    }

    void beatenPointsAgreeWithBruteForce() {
        QRandomGenerator random(7);
        std::vector<UnitPoint> values(120);
        for (UnitPoint& point : values) {
            const int first = random.bounded(6);
            const int second = random.bounded(6);
            point = {1.0 * first, 1.0 * second, 12.0 - first - second + random.bounded(3)};
        }
        const TradeOffs tradeOffs = tradeOffsOf(values);
        for (int point = 0; point < tradeOffs.count(); ++point) {
            bool beaten = false;
            for (int other = 0; other < tradeOffs.count(); ++other) {
                beaten |= values[other] != values[point] &&
                          covers(tradeOffs.at(other).values, tradeOffs.at(point).values, kThreeGoals);
            }
            QCOMPARE(tradeOffs.at(point).beaten, beaten);
        }
    }

    void costsComeBeforeGains() {
        const FrontSeries series = seriesOf({{10 * kHour, 8 * kHour, 60}, {12 * kHour, 3 * kHour, 60}});
        ScheduledPlan current = basis_;
        current.schedule = series.schedules[0];
        const TradeOffs tradeOffs(kThreeGoals, timebase(), {series}, {}, current);
        QCOMPARE(tradeOffs.current(), 0);
        QCOMPARE(changeSentence(tradeOffs, 1), "2 h later, 5 h less setup");
    }

    void aPlanThatStartsEarlierKeepsItsDatesButGetsNoMarks() {
        FrontSeries older = seriesOf({{30 * kHour, 1, 1}});
        auto problem = std::make_shared<Problem>(*basis_.problem);
        problem->timebase =
            Timebase(Unit::Hour, Zone(timebase().utcOffsetAt(0), {}), timebase().toLocal(0) - std::chrono::hours(24));
        older.basis.problem = problem;
        older.outdated = true;
        const TradeOffs tradeOffs(kThreeGoals, timebase(), {seriesOf({{9 * kHour, 5, 5}}), older}, {}, {});
        QCOMPARE(tradeOffs.value(1, 0), 6 * kHour);
        QCOMPARE(notesOf(tradeOffs), "Best in every goal|");
    }

    void aDroppedPointIsFollowedByOneThatIsNoWorse() {
        const TradeOffs later = tradeOffsOf({{51, 49, 50}, {30, 40, 45}, {10, 90, 90}});
        QCOMPARE(later.successorOf(tradeOffsOf({{50, 50, 50}}), 0), 1);
    }

    void csvKeepsNamesAsText() {
        PlotScene scene = sceneOf({{kHour, 120, 60}});
        const QByteArray row = tradeOffsCsv({"", scene, {}, {0}}).split('\n').at(1);
        QVERIFY2(row.startsWith("\"'=1+1\",1,minute,60,2,1,"), row);
    }

private:
    static std::vector<ViewAngle> allAngles(int step) {
        std::vector<ViewAngle> angles;
        for (int yaw = 0; yaw < 360; yaw += step) {
            for (int pitch = 0; pitch <= 90; pitch += step) {
                angles.push_back({1.0 * yaw, 1.0 * pitch});
            }
        }
        return angles;
    }

    static QString notesOf(const TradeOffs& tradeOffs) {
        QStringList notes;
        for (int point = 0; point < tradeOffs.count(); ++point) {
            notes.push_back(tradeOffNote(tradeOffs, point));
        }
        return notes.join('|');
    }

    [[nodiscard]] const Timebase& timebase() const { return basis_.problem->timebase; }

    [[nodiscard]] double momentOf(const char* date) const {
        return static_cast<double>(timebase().toMoment(*parseIsoDateTime(date)));
    }

    [[nodiscard]] FrontSeries seriesOf(const std::vector<UnitPoint>& values) const {
        return {.run = 1,
                .name = "=1+1",
                .colour = Qt::blue,
                .basis = basis_,
                .schedules = schedulesClaiming(basis_, values)};
    }

    [[nodiscard]] TradeOffs tradeOffsOf(const std::vector<UnitPoint>& values, GoalLimits limits = {}) const {
        return {kThreeGoals, timebase(), {seriesOf(values)}, std::move(limits), {}};
    }

    [[nodiscard]] PlotScene sceneOf(const std::vector<UnitPoint>& values) const {
        PlotScene scene{.tradeOffs = std::make_shared<const TradeOffs>(tradeOffsOf(values))};
        for (int goal = 0; goal < 3; ++goal) {
            scene.ranges[goal] = fittedRange(scene.tradeOffs->extent(goal), timebase());
        }
        return scene;
    }

    ScheduledPlan basis_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::TradeOffPlotTest)
#include "trade_off_plot_test.moc"
