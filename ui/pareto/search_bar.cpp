#include "ui/pareto/search_bar.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/sentence_row.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace gantry {
namespace {

constexpr int kNoGoal = kObjectives.size();
constexpr auto kSearchSecondsKey = "tradeOffs/seconds";

} // namespace

SearchBar::SearchBar(Document& document, RunList& runs, Exploration& exploration, QWidget* parent)
    : QWidget(parent), document_(document), runs_(runs), exploration_(exploration), duration_(new QComboBox),
      search_(new QPushButton) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    const std::array names{tr("First goal"), tr("Second goal"), tr("Third goal")};
    for (int place = 0; place < std::ssize(goals_); ++place) {
        QComboBox* box = goals_[place] = new QComboBox;
        box->setObjectName(QString("goal%1").arg(place));
        box->setAccessibleName(names[place]);
        box->setMinimumWidth(5 * fontMetrics().height());
        for (const Objective goal : kObjectives) {
            box->addItem(goalTitle(goal));
        }
        connect(box, &QComboBox::activated, this, [this, place] { chooseGoal(place); });
    }
    goals_.back()->addItem(tr("nothing else"));
    duration_->setObjectName("searchTime");
    duration_->setAccessibleName(tr("How long to search"));
    for (const double seconds : {1.0, 3.0, 10.0, 30.0, 60.0, 300.0, 1800.0}) {
        duration_->addItem(durationLabel(Timebase(Unit::Second), seconds), seconds);
    }
    duration_->setCurrentIndex(std::max(0, duration_->findData(QSettings().value(kSearchSecondsKey, 10).toDouble())));
    connect(duration_, &QComboBox::activated, this,
            [this] { QSettings().setValue(kSearchSecondsKey, duration_->currentData()); });
    //: %1, %2 and %3 are lists of goals, and %4 is a list of times.
    addSentence(*layout, tr("Weigh %1 against %2 and %3 for %4"), {goals_[0], goals_[1], goals_[2], duration_});
    layout->addWidget(search_);

    connect(search_, &QPushButton::clicked, this, &SearchBar::searchOrStop);
    connect(&exploration, &Exploration::pointsChanged, this, &SearchBar::showGoals);
    connect(&runs, &RunList::progressed, this, &SearchBar::showState);
    connect(&document, &Document::checked, this, &SearchBar::showState);
    showState();
}

void SearchBar::chooseGoal(int place) {
    std::vector<Objective> goals = exploration_.tradeOffs().goals();
    const int item = goals_[place]->currentIndex();
    if (item == kNoGoal) {
        goals.resize(2);
    } else {
        if (place == std::ssize(goals)) {
            goals.push_back(*std::ranges::find_if(
                kObjectives, [&](Objective goal) { return std::ranges::count(goals, goal) == 0; }));
        }
        // A goal that is on another axis changes places with this one.
        std::ranges::replace(goals, kObjectives[item], Objective{goals[place]});
        goals[place] = kObjectives[item];
    }
    exploration_.setGoals(goals);
}

void SearchBar::showGoals() {
    const std::vector<Objective>& goals = exploration_.tradeOffs().goals();
    for (std::size_t place = 0; place < goals_.size(); ++place) {
        goals_[place]->setCurrentIndex(place < goals.size() ? static_cast<int>(goals[place]) : kNoGoal);
    }
}

void SearchBar::showState() {
    const bool valid = document_.snapshot().problem != nullptr;
    if (const QString text = runs_.isRunning() ? tr("Stop Search") : tr("Search"); text != search_->text()) {
        search_->setText(text);
        search_->setIcon(themedIcon(runs_.isRunning() ? "stop" : "optimise"));
    }
    search_->setEnabled(valid || runs_.isRunning());
    search_->setToolTip(valid ? tr("Find the schedules that no other beats in all of these goals")
                              : tr("The plan has errors, which are listed under Problems on the Plan page."));
}

void SearchBar::searchOrStop() {
    if (runs_.isRunning()) {
        runs_.stop();
        return;
    }
    document_.finishChecking();
    if (document_.snapshot().problem) {
        // Another seed each time, so that searching again can find something new.
        exploration_.search(document_.snapshot(), {.seconds = duration_->currentData().toDouble(),
                                                   .seed = static_cast<std::uint64_t>(runs_.rowCount() + 1)});
    }
}

} // namespace gantry
