#include "engine/run/workers.h"

#include <future>

namespace gantry {

void onEveryThread(Run& run, Random& seeds, const std::function<void(int thread, Random&)>& work) {
    const std::uint64_t seed = seeds.bits();
    const auto guarded = [&](int thread) {
        try {
            Random random(seed, thread);
            work(thread, random);
        } catch (...) {
            run.finish(Ending::Failed); // The other threads need not go on to the limit.
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < run.settings().threads; ++thread) {
        others.push_back(std::async(std::launch::async, guarded, thread));
    }
    guarded(0);
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace gantry
