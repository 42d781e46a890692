"""Messages from a worker. `Connection.send` would first make a copy of a long book's whole output."""

import pickle
from multiprocessing.connection import Connection
from types import SimpleNamespace

_END = b""


def send(connection: Connection, message: object) -> None:
    pickle.dump(message, SimpleNamespace(write=connection.send_bytes), pickle.HIGHEST_PROTOCOL)
    connection.send_bytes(_END)


def receive(connection: Connection) -> object:
    return pickle.loads(b"".join(iter(connection.recv_bytes, _END)))
