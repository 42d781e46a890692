from readorder_pdf import Options
from readorder_pdf.batch.executors.interface import Reply
from readorder_pdf.batch.job import Job
from readorder_pdf.batch.schedule import Schedule
from readorder_pdf.core.files.input import Input
from readorder_pdf.write import WriteOptions


class Growing:
    """Gains two places during the first wait."""

    remote = True

    def __init__(self):
        self.size, self.flying, self.seen = 1, [], []

    def capacity(self):
        return self.size

    def submit(self, ticket, call):
        self.flying.append(ticket)

    def wait(self):
        self.seen.append(len(self.flying))
        if self.size == 1:
            self.size = 3
            return None
        return self.flying.pop(), Reply()


def test_new_capacity_is_filled_before_any_file_ends():
    jobs = [Job(Input(name, b"%PDF"), name, "xml", Options(), WriteOptions(), None) for name in "abc"]
    assert len(list(Schedule(jobs, executor := Growing(), None))) == 3
    assert executor.seen == [1, 3, 2, 1]
