"""The commands of the rows workload, for any toolkit that can insert, remove and move a row."""


class RowList:
    """Subclasses supply insert(index, name) -> row, remove(row), move(row, index) and rename(row, name)."""

    def __init__(self, channel):
        self.rows = []
        for index in range(int(channel.arguments[0]) if channel.arguments else 400):
            self.rows.append(self.insert(index, str(index + 1)))

    def command_insert(self, arguments):
        index, name = arguments.split(" ", 1)
        self.rows.insert(int(index), self.insert(int(index), name))

    def command_remove(self, index):
        self.remove(self.rows.pop(int(index)))

    def command_move(self, arguments):
        source, target = map(int, arguments.split())
        self.rows.insert(target, self.rows.pop(source))
        self.move(self.rows[target], target)

    def command_rename(self, arguments):
        index, name = arguments.split(" ", 1)
        self.rename(self.rows[int(index)], name)
