#include "engine/run/run.h"

#include "engine/run/encoding.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/edit/earlier_schedule.h"

#include <stdexcept>

namespace gantry {
namespace {

constexpr std::size_t kMostCurvePoints = 2000;

/// Worse than random schedules, and the same for every run on a problem, so that their hypervolumes compare.
ObjectiveValues referencePoint(const Problem& problem) {
    constexpr int kSamples = 4;
    Random random(0);
    ObjectiveValues reference;
    for (int sample = 0; sample < kSamples; ++sample) {
        const ObjectiveValues values = timeSequence(problem, randomDecisions(problem, random)).objectives;
        for (const Objective objective : kObjectives) {
            reference[objective] = std::max(reference[objective], 1.1 * values[objective] + 1);
        }
    }
    return reference;
}

std::size_t frontCapacity(const Problem& problem, const Settings& settings) {
    constexpr std::size_t kMostSlots = 200'000; // More would take seconds to check and to write.
    return std::min<std::size_t>(settings.frontSize, std::max<std::size_t>(10, kMostSlots / problem.operations.size()));
}

/// Keeps early points denser than late ones, since that is where a curve bends.
void thinOut(std::vector<CurvePoint>& curve) {
    const double widestGap = curve.back().seconds / 500;
    std::vector<CurvePoint> kept{curve.front()};
    for (const CurvePoint& point : std::span(curve).subspan(1, curve.size() - 2)) {
        if (point.seconds - kept.back().seconds > std::min(widestGap, 0.05 * point.seconds)) {
            kept.push_back(point);
        }
    }
    kept.push_back(curve.back());
    curve = std::move(kept);
}

double shareOf(std::int64_t count, std::optional<std::int64_t> limit) {
    return limit ? static_cast<double>(count) / static_cast<double>(*limit) : 0;
}

} // namespace

Run::Run(const Problem& problem, const Algorithm& algorithm, Settings settings)
    : problem_(problem), algorithm_(algorithm), settings_(std::move(settings)),
      lowerBounds_(gantry::lowerBounds(problem)),
      reference_(settings_.objectives.size() > 1 ? referencePoint(problem) : ObjectiveValues()),
      front_(settings_.objectives, frontCapacity(problem, settings_),
             settings_.from.empty() ? nullptr : settings_.from.front()) {}

double Run::real(std::string_view name) const {
    if (const auto given = settings_.parameters.find(std::string(name)); given != settings_.parameters.end()) {
        return given->second;
    }
    const auto declared = std::ranges::find(algorithm_.parameters, name, &Parameter::name);
    if (declared == algorithm_.parameters.end()) {
        throw std::logic_error("undeclared parameter " + std::string(name));
    }
    return declared->standard;
}

void Run::finish(Ending ending) {
    Ending running = Ending::Running;
    ending_.compare_exchange_strong(running, ending);
}

bool Run::resumeForTies() {
    const std::scoped_lock lock(mutex_);
    Ending optimal = Ending::Optimal;
    breakingTies_ = ending_.compare_exchange_strong(optimal, Ending::Running) || breakingTies_;
    return breakingTies_;
}

double Run::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - began_).count();
}

double Run::fractionDone() const {
    if (!isPacedByClock()) {
        return std::min(
            1.0, std::max(shareOf(generations_, settings_.generations), shareOf(evaluations_, settings_.evaluations)));
    }
    return settings_.seconds ? std::min(1.0, seconds() / *settings_.seconds) : 0;
}

bool Run::wouldTake(const ObjectiveValues& values) const {
    const std::scoped_lock lock(mutex_);
    return front_.wouldTake(values);
}

bool Run::meetsBounds(const ObjectiveValues& values) const {
    return covers(values, lowerBounds_, settings_.objectives) &&
           (settings_.objectives.size() > 1 || values[Objective::Makespan] <= lowerBounds_[Objective::Makespan]);
}

void Run::offer(Schedule schedule) {
    const ObjectiveValues values = schedule.objectives;
    if (!settings_.from.empty() && !values.overruns()) {
        schedule = settled(problem_, *settings_.from.front(), schedule);
    }
    const std::scoped_lock lock(mutex_);
    if (lowerBounds_.overruns()) {
        finish(Ending::Failed); // No schedule fits the calendars, and this one shows where.
    }
    if (!front_.add(std::make_shared<const Schedule>(std::move(schedule))) || values.overruns()) {
        return;
    }
    if (settings_.objectives.size() == 1) {
        addCurvePoint();
    }
    if (settings_.target && scaleOf(problem_.timebase, objective()).toUnits(values[objective()]) <= *settings_.target) {
        finish(Ending::Target);
    } else if (!breakingTies_ && meetsBounds(values)) {
        finish(Ending::Optimal);
    }
}

std::vector<SharedSchedule> Run::best() const {
    const std::scoped_lock lock(mutex_);
    return front_.schedules();
}

void Run::countEvaluations(std::int64_t count) {
    const std::int64_t total = evaluations_ += count;
    if (shareOf(total, settings_.evaluations) >= 1) {
        finish(Ending::Limit);
    }
}

void Run::describePopulation(double mean, std::vector<double> indicators) {
    const std::scoped_lock lock(mutex_);
    const bool meaningful = settings_.objectives.size() == 1 && mean < static_cast<double>(kOverrun) / 1e3;
    latest_.mean = meaningful ? mean : CurvePoint().mean;
    latest_.indicators = std::move(indicators);
    addCurvePoint();
}

void Run::endGeneration(double mean, std::vector<double> indicators) {
    if (!finished() && shareOf(++generations_, settings_.generations) >= 1) {
        finish(Ending::Limit);
    }
    describePopulation(mean, std::move(indicators));
}

void Run::addCurvePoint() {
    const std::vector<ObjectiveValues>& points = front_.points();
    if (points.empty() || points.front().overruns()) {
        return;
    }
    latest_.seconds = seconds();
    latest_.generation = generations_;
    latest_.best = settings_.objectives.size() == 1
                       ? points.front()[objective()]
                       : hypervolume(points, settings_.objectives, lowerBounds_, reference_);
    curve_.push_back(latest_);
    if (curve_.size() > kMostCurvePoints) {
        thinOut(curve_);
    }
}

Result Run::report() {
    const std::scoped_lock lock(mutex_);
    addCurvePoint();
    const double elapsed = seconds();
    const double shareOfTime = settings_.seconds ? std::min(1.0, elapsed / *settings_.seconds) : 0;
    return {.settings = settings_,
            .schedules = front_.schedules(),
            .lowerBounds = lowerBounds_,
            .ending = breakingTies_ && finished() ? Ending::Optimal : ending_.load(),
            .seconds = elapsed,
            .fractionDone = std::max(shareOfTime, fractionDone()),
            .generations = generations_,
            .evaluations = evaluations_,
            .curve = curve_};
}

} // namespace gantry
