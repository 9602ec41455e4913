// One value by the Morris recurrence. Planning a step is serial, so it overlaps the run before it.
#pragma once

#include <atomic>
#include <chrono>
#include <future>
#include <system_error>
#include <vector>

#include "control.h"
#include "plan.h"
#include "run.h"

namespace kf {

// A plan that another thread makes meanwhile. Leaving the scope stops that thread.
class PlanAhead {
public:
    PlanAhead(const Step& step, const Index& sources, size_t bytes)
        : plan_(std::async(std::launch::async, [this, &step, &sources, bytes] {
              prepare_to_throw();
              Control own(bytes, 1, [this](double) { return abandoned_.load(); });
              return Planner(step, own).plan(sources);
          })) {}

    ~PlanAhead() { abandoned_ = true; }  // and then plan_ waits for the thread

    Plan get(Control& control) {
        while (plan_.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready) control.tick(5000000);
        return plan_.get();
    }

private:
    std::atomic<bool> abandoned_{false};
    std::future<Plan> plan_;
};

// Apply the steps in turn. The progress that it reports counts whole steps too.
inline Combination push_through(const Combination& start, const std::vector<Step>& steps, Control& control) {
    std::optional<Combination> sum;
    std::optional<Plan> next;
    for (size_t done = 0; done < steps.size(); ++done) {
        control.begin_step(done);
        const Combination& input = sum ? *sum : start;
        const Plan plan = next ? std::move(*next) : Planner(steps[done], control).plan(input.shapes);
        next.reset();
        std::optional<PlanAhead> ahead;
        // Two plans are then held at once, so only while they are small beside the memory limit.
        if (done + 1 < steps.size() && control.threads() > 1 && plan.slots > 1u << 16 &&
            32 * plan.bytes() < control.bytes()) {
            try {
                ahead.emplace(steps[done + 1], plan.targets, control.bytes());
            } catch (const std::system_error&) {  // no thread to be had: plan it afterwards
            }
        }
        sum = run(plan, false, input, control);
        if (ahead) next = ahead->get(control);
    }
    return std::move(*sum);
}

}  // namespace kf
