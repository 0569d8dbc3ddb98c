"""The line to the test: an application writes its log to it and reads commands from it."""

import argparse
import os
import socket
import sys
import threading


class Channel:
    """A loopback connection when given --channel PORT, otherwise standard input and output."""

    def __init__(self):
        parser = argparse.ArgumentParser()
        parser.add_argument("--channel", type=int)
        parser.add_argument("arguments", nargs="*")
        options = parser.parse_args()
        self.arguments = options.arguments
        self._connected = options.channel is not None
        if self._connected:
            connection = socket.create_connection(("127.0.0.1", options.channel))
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._input = connection.makefile("r", encoding="utf-8")
            self._output = connection.makefile("w", encoding="utf-8")
        else:
            self._input, self._output = sys.stdin, sys.stdout

    def log(self, line):
        print(line.replace("\n", "\\n"), file=self._output, flush=True)

    def value(self, name, value):
        self.log(f"{name} = {str(value).lower() if isinstance(value, bool) else value}")

    def serve(self, target, post):
        """Answers the command "NAME REST" with target.command_NAME(REST), run through post."""

        def run(line):
            name, _, rest = line.partition(" ")
            if name != "ping":
                getattr(target, "command_" + name)(rest)
            self.log("done " + line)

        def read():
            for line in self._input:
                post(lambda line=line: run(line.rstrip("\n")))
            if self._connected:
                os._exit(0)

        threading.Thread(target=read, daemon=True).start()
