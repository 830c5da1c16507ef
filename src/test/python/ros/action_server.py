"""An rclpy action server whose goals the test ends by hand."""

from rclpy.action import ActionServer, CancelResponse, GoalResponse
from rclpy.task import Future


class Goal:
    def __init__(self, kind, handle):
        self.kind, self.handle, self.request = kind, handle, handle.request
        self.result = Future()

    @property
    def is_cancelling(self):
        return self.handle.is_cancel_requested

    def feed_back(self, **fields):
        self.handle.publish_feedback(self.kind.Feedback(**fields))

    def end(self, how, **fields):
        """`how` is succeed, abort or canceled."""
        self.result.set_result((how, self.kind.Result(**fields)))


class ManualServer:
    def __init__(self, peer, kind, name):
        self.peer, self.kind = peer, kind
        self.accepts = self.cancels = True
        self.goals, self._taken = [], 0
        self.server = ActionServer(
            peer.node,
            kind,
            name,
            self._execute,
            goal_callback=lambda _: GoalResponse.ACCEPT if self.accepts else GoalResponse.REJECT,
            cancel_callback=lambda _: (
                CancelResponse.ACCEPT if self.cancels else CancelResponse.REJECT
            ),
        )

    async def _execute(self, handle):
        goal = Goal(self.kind, handle)
        self.goals.append(goal)
        how, result = await goal.result
        getattr(handle, how)()
        return result

    def next_goal(self):
        self.peer.wait_for(lambda: len(self.goals) > self._taken, "a goal")
        self._taken += 1
        return self.goals[self._taken - 1]

    def has_new_goal(self):
        return len(self.goals) > self._taken

    def confirm_cancel(self, goal):
        self.peer.wait_for(lambda: goal.is_cancelling, "a request to cancel")
        goal.end("canceled")

    def destroy(self):
        self.server.destroy()
