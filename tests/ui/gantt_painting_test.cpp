#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/text_recorder.h"
#include "ui/gantt/box_painter.h"
#include "ui/gantt/gantt_painter.h"
#include "ui/gantt/label_painter.h"

#include <QGuiApplication>
#include <QPaintEngine>
#include <QRandomGenerator>
#include <QTest>

#include <algorithm>
#include <cmath>
#include <set>

namespace gantry::test {
namespace {

constexpr Time kAnHour = 3600;
constexpr QRect kSheet(0, 0, 1000, 400);

struct Painted {
    GanttScene scene;
    GanttFrame frame;
    QImage image{kSheet.size(), QImage::Format_RGB32};

    explicit Painted(const ScheduledPlan& shown, const GanttOptions& options = {}, OperationId selected = kNone,
                     const Theme& theme = Theme::light())
        : scene(shown, options) {
        QPainter painter(&image);
        frame = GanttFrame::fitting(scene, kSheet, QFontMetricsF(painter.font(), &image));
        paintGantt(painter, {scene, frame, theme, selected}, kSheet);
    }

    /// The pixels of this colour in a row between two moments, given in hours.
    [[nodiscard]] int count(const QColor& colour, int row, double from, double to) const {
        const QRectF line = frame.rowRect(row);
        int found = 0;
        for (int x = qRound(frame.xOf(qRound(from * kAnHour))); x < frame.xOf(qRound(to * kAnHour)); ++x) {
            for (int y = qRound(line.top()); y < line.bottom(); ++y) {
                found += image.pixel(x, y) == colour.rgb() ? 1 : 0;
            }
        }
        return found;
    }
};

std::vector<TextRecorder::Label> textOn(const GanttScene& scene, const QRectF& bounds, double zoom = 1) {
    TextRecorder recorder;
    QPainter painter(&recorder);
    GanttFrame frame = GanttFrame::fitting(scene, bounds, QFontMetricsF(painter.font(), &recorder));
    frame.scale = frame.scale.zoomedAround(130, zoom);
    paintGantt(painter, {scene, frame, Theme::light()}, bounds);
    return recorder.labels();
}

QStringList wordsOn(const GanttScene& scene, const QRectF& bounds = kSheet) {
    QStringList words;
    for (const TextRecorder::Label& label : textOn(scene, bounds)) {
        words.push_back(label.text);
    }
    return words;
}

QString firstOverlap(const std::vector<TextRecorder::Label>& labels) {
    for (auto label = labels.begin(); label != labels.end(); ++label) {
        const auto other = std::find_if(labels.begin(), label,
                                        [&](const auto& earlier) { return earlier.box.intersects(label->box); });
        if (other != label) {
            return label->text + " covers " + other->text;
        }
    }
    return {};
}

QString keyLabel(const GanttScene& scene, OperationId id) {
    return scene.colours().keys[scene.colours().keyOf[id]].label;
}

/// Hours: A runs on M1 from 0 to 10 and on M2 to 30. B follows it on M1, from 10 to 12. C is alone on M3, from 0 to 24.
Plan threeOrders() {
    return planFrom(R"({"format": "gantry-plan", "version": 1, "unit": "hour",
      "machines": [{"id": "M1"}, {"id": "M2"}, {"id": "M3", "down": [{"from": 26, "to": 28}]}],
      "jobs": [{"id": "A", "family": "red", "due": 20, "operations": [
                  {"id": "1", "options": [{"machine": "M1", "time": 10}]},
                  {"id": "2", "family": "blue", "options": [{"machine": "M2", "time": 20}]}]},
               {"id": "B", "release": 1, "due": 12.5, "operations": [{"id": "1", "options": [{"machine": "M1", "time": 2}]}]},
               {"id": "C", "operations": [{"id": "1", "options": [{"machine": "M3", "time": 24}]}]}]})");
}

} // namespace

class GanttPaintingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale::c());
        // Text with coloured fringes would spoil the tests that look at pixels.
        QFont grey;
        grey.setStyleStrategy(QFont::NoSubpixelAntialias);
        QGuiApplication::setFont(grey);
    }

    void quickBoxesAreJustThoseOfQPainter() {
        const auto picture = [](double scale, const QRegion& clip, bool quick) {
            QImage image(90, 60, QImage::Format_RGB32);
            image.setDevicePixelRatio(scale);
            image.fill(Qt::white);
            image.paintEngine()->setSystemClip(clip);
            QPainter painter(&image);
            painter.translate(3, -2);
            const BoxPainter boxes = quick ? BoxPainter::quick(painter) : BoxPainter(painter);
            QRandomGenerator random(1);
            for (int count = 0; count < 200; ++count) {
                const auto quarters = [&](int least, int most) { return random.bounded(4 * least, 4 * most) / 4.0; };
                boxes.fill({quarters(-9, 99), quarters(-9, 69), quarters(-1, 20), quarters(0, 9)}, random.generate());
            }
            painter.end();
            return std::pair(image, boxes.writesPixels());
        };
        for (const double scale : {1.0, 1.25, 1.5, 2.0}) {
            for (const QRegion& clip :
                 {QRegion(), QRegion(7, 5, 50, 40), QRegion(0, 0, 20, 20) + QRect(30, 30, 9, 9)}) {
                const auto [image, wrotePixels] = picture(scale, clip, true);
                QCOMPARE(image, picture(scale, clip, false).first);
                QCOMPARE(wrotePixels, clip.rectCount() < 2);
            }
        }
    }

    void labelsNeverOverlap() {
        for (const char* name : {"shop-40", "zhang-15x10"}) {
            for (const RowKind rows : {RowKind::Machines, RowKind::Orders}) {
                const GanttScene scene(dispatched(examplePlan(name)), {rows, Colouring::Family});
                for (const double zoom : {1, 2, 5, 17, 80, 900}) {
                    const auto labels = textOn(scene, {0, 0, 1200, 1300}, zoom);
                    QVERIFY(std::ssize(labels) > scene.rowCount());
                    QCOMPARE(firstOverlap(labels), "");
                }
            }
        }
    }

    void quickLabelsLookLikeOrdinaryText() {
        for (const QString& text : {QString("1007 / 30"), kMarkupName, QString("Säge · 2"), QString("Фреза 1")}) {
            QImage quick(200, 200, QImage::Format_RGB32);
            quick.fill(Qt::white);
            QImage ordinary = quick.copy();
            QFont font;
            font.setKerning(false);
            QPainter one(&quick);
            QPainter other(&ordinary);
            one.setFont(font);
            other.setFont(font);
            LabelPainter labels(one);
            labels.add({5, 20}, text, Qt::black);
            labels.addUpright({30, 190}, text, Qt::black);
            labels.flush();
            other.drawText(QPointF(5, std::round(20 + labels.metrics().capHeight() / 2)), text);
            other.rotate(-90);
            other.drawText(QPointF(-190, std::round(30 + labels.metrics().capHeight() / 2)), text);
            QVERIFY(std::abs(labels.widthOf(text) - labels.metrics().horizontalAdvance(text)) < 0.5);
            QCOMPARE(quick, ordinary);
        }
    }

    void namesInBarsStayText() {
        const ScheduledPlan shown = dispatched(planFrom(markupPlan()));
        QVERIFY(wordsOn(GanttScene(shown)).contains(kMarkupName + " / 10"));
        QVERIFY(wordsOn(GanttScene(shown, {RowKind::Orders})).contains("10 · " + kMarkupName));
    }

    void legendWrapsAndLosesNothing() {
        const GanttScene scene(dispatched(examplePlan("shop-40")), {.colouring = Colouring::Family});
        for (const double width : {320, 500, 1400}) {
            const QRectF bounds(0, 0, width, 900);
            for (const char* entry : {"aluminium", "yellow", "Setup", "Down", "Late order", "Now"}) {
                QVERIFY2(wordsOn(scene, bounds).contains(entry), entry);
            }
            for (const TextRecorder::Label& label : textOn(scene, bounds)) {
                QVERIFY2(bounds.contains(label.box), qPrintable(label.text));
            }
        }
        QVERIFY(!wordsOn(GanttScene(scene.shown(), {.legend = false})).contains("Setup"));
    }

    void legendSumsUpManyFamilies() {
        Plan plan = largePlan(30);
        for (PlanJob& job : plan.jobs) {
            job.family = "F" + job.id;
        }
        QVERIFY(wordsOn(GanttScene(dispatched(plan), {.colouring = Colouring::Family}))
                    .contains("and 18 more; colours repeat"));
    }

    void coloursFollowFamilyLatenessAndSlack() {
        const ScheduledPlan shown = dispatched(threeOrders());
        const auto labelsBy = [&](Colouring colouring) {
            const GanttScene scene(shown, {.colouring = colouring});
            return QStringList{keyLabel(scene, 0), keyLabel(scene, 1), keyLabel(scene, 2), keyLabel(scene, 3)}.join(
                ", ");
        };
        QCOMPARE(labelsBy(Colouring::Family), "red, blue, No family, No family");
        QCOMPARE(labelsBy(Colouring::Lateness), "Over 1 h late, Over 1 h late, Under 1 h to spare, No due date");
        QCOMPARE(labelsBy(Colouring::Slack), "No slack, No slack, Under 1 h, More slack");
    }

    void twelveOrdersHaveTwelveColours() {
        const GanttScene scene(dispatched(largePlan(12)));
        std::set<QRgb> fills;
        for (const OperationId id : scene.problem().operationIds()) {
            fills.insert(scene.colours().fill(id, Theme::light()).rgb());
        }
        QCOMPARE(fills.size(), 12U);
    }

    void paperHasNoColour() {
        for (const Colouring colouring : {Colouring::Order, Colouring::Family, Colouring::Lateness, Colouring::Slack}) {
            QVERIFY(Painted(dispatched(examplePlan("shop-40")), {.colouring = colouring}, kNone, Theme::paper())
                        .image.allGray());
        }
    }

    void rowsByOrderHoldEachRouteAndMarkDueDates() {
        const Painted chart(dispatched(threeOrders()), {RowKind::Orders});
        QCOMPARE(chart.scene.rowCount(), 3);
        QCOMPARE(chart.scene.rows()[0].operations, (std::vector{0, 1}));
        QCOMPARE(chart.scene.rows()[0].machine, kNone);
        const QColor alarm = Theme::light().alarm;
        QVERIFY(chart.count(alarm, 0, 19.8, 20.2) > chart.count(alarm, 0, 17.8, 18.2) + 8);
        QCOMPARE(chart.count(alarm, 1, 0, 30), 0);
    }

    void barsInAnOrdersRowNeverOverlap() {
        const GanttScene scene(dispatched(examplePlan("shop-40")), {RowKind::Orders});
        int earlySetups = 0;
        for (const GanttRow& row : scene.rows()) {
            for (const OperationId id : std::span(row.operations).subspan(1)) {
                QVERIFY(scene.spanOf(id).begin >= scene.spanOf(id - 1).end);
                earlySetups += scene.slot(id).setupStart < scene.slot(id - 1).end ? 1 : 0;
            }
        }
        QVERIFY(earlySetups > 0);
    }

    void someMachinesGiveTheirRowsOnly() {
        const ScheduledPlan shown = dispatched(threeOrders());
        const Painted chart(shown, {.machines = {2, 1}, .criticalPath = true}, 0);
        QCOMPARE(chart.scene.rows()[0].label, "M3");
        QCOMPARE(chart.scene.rowOf(0), kNone);
        QCOMPARE(chart.scene.rowOf(1), 1);
        QCOMPARE(GanttScene(shown, {.rows = RowKind::Orders, .machines = {2}}).rowCount(), 1);
    }

    void downTimeDiffersFromClosedTime() {
        const Painted chart(dispatched(threeOrders()));
        QCOMPARE(chart.scene.rows()[2].down, (std::vector<Span>{{26 * kAnHour, 28 * kAnHour}}));
        QCOMPARE(chart.count(Theme::light().closed, 2, 26.1, 27.9), 0);
        QCOMPARE(chart.count(Theme::light().background, 2, 26.1, 27.9), 0);
    }

    void locksAndProgressEachLookDifferent() {
        std::vector<QImage> bars;
        for (const Badge badge : {Badge::None, Badge::MachineLock, Badge::StartLock, Badge::Running, Badge::Done}) {
            Plan plan = threeOrders();
            PlanOperation& first = plan.jobs[0].operations[0];
            if (badge == Badge::MachineLock || badge == Badge::StartLock) {
                first.lock = {.machine = "M1",
                              .start = badge == Badge::StartLock ? std::optional<Moment>(0.0) : std::nullopt};
            } else if (badge != Badge::None) {
                first.actual = {.machine = "M1",
                                .start = 0.0,
                                .end = badge == Badge::Done ? std::optional<Moment>(10.0) : std::nullopt};
            }
            const Painted chart(dispatched(plan));
            QCOMPARE(chart.scene.badgeOf(0), badge);
            const QImage bar = chart.image.copy(chart.frame.barRect(0, {0, kAnHour}).toRect());
            QCOMPARE(std::ranges::count(bars, bar), 0);
            bars.push_back(bar);
        }
    }

    void doneWorkRecedesInBothThemes() {
        Plan plan = threeOrders();
        plan.jobs[0].operations[0].actual = {.machine = "M1", .start = 0.0, .end = 10.0};
        for (const Theme& theme : {Theme::light(), Theme::dark()}) {
            const Painted chart(dispatched(plan), {}, kNone, theme);
            const QColor done =
                chart.image.pixelColor(chart.frame.barRect(0, {8 * kAnHour, 9 * kAnHour}).center().toPoint());
            const auto contrastOf = [&](const QColor& fill) {
                return std::abs(fill.lightness() - theme.background.lightness());
            };
            QVERIFY(contrastOf(done) < contrastOf(fillColour(0)));
        }
    }

    void criticalPathLeadsToTheMakespanAndTheRestFades() {
        const Painted chart(dispatched(threeOrders()), {.criticalPath = true});
        QCOMPARE(chart.scene.criticalPath(), (std::vector{0, 1}));
        QVERIFY(chart.count(fillColour(0), 1, 11, 12) > 0);
        QCOMPARE(chart.count(fillColour(2), 2, 0, 24), 0);
    }

    void movedBarsAreMarkedAndTheSelectedOneShowsWhereItWas() {
        ScheduledPlan shown = dispatched(threeOrders());
        Schedule earlier = *shown.schedule;
        earlier.slotOf[2] = {1, 2 * kAnHour, 2 * kAnHour, 4 * kAnHour};
        shown.earlier = std::make_shared<Schedule>(earlier);
        const QColor accent = Theme::light().accent;
        QVERIFY(Painted(shown).count(accent, 0, 10, 12) > 0);
        QCOMPARE(Painted(shown).count(accent, 0, 0, 9.9), 0);
        QCOMPARE(Painted(shown).count(accent, 1, 2, 4), 0);
        QVERIFY(Painted(shown, {}, 2).count(accent, 1, 2, 4) > 50);
        QCOMPARE(Painted(shown, {.moves = false}, 2).count(accent, 0, 0, 30), 0);
    }

    void selectionDrawsTheTransportBetweenRows() {
        const ScheduledPlan shown = dispatched(planFrom(markupPlan()));
        const auto inkIn = [&](OperationId selected) {
            const Painted chart(shown, {}, selected);
            const QPointF middle(chart.frame.xOf(9 * kAnHour + 900),
                                 (chart.frame.trackOf(0) + chart.frame.trackOf(1)) / 2 - 1);
            return 255 - chart.image.pixelColor(static_cast<int>(middle.x()), static_cast<int>(middle.y())).lightness();
        };
        QVERIFY(inkIn(0) > inkIn(kNone) + 60);
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::GanttPaintingTest)
#include "gantt_painting_test.moc"
