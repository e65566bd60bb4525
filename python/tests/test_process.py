"""The life of the Java process. Tests that signal or kill Python run it as a child of their own."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import networkx as nx
import pytest

import tinct

PATIENCE = 60
SEARCHER = """
import sys, time, os, networkx as nx, tinct

def announce(line, done=[]):
    if not done:
        done.append(True)
        if "fork" in sys.argv and os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        print(tinct._process._current._child.pid, flush=True)
        if "exit" in sys.argv:
            sys.exit()

graph = nx.gnp_random_graph(400, 0.5, seed=1)
try:
    tinct.color(graph, progress=announce)
except KeyboardInterrupt as stopped:
    coloring = stopped.result.coloring
    print(all(coloring[u] != coloring[v] for u, v in graph.edges), tinct.color(nx.cycle_graph(5)).upper_bound)
"""


def java():
    return tinct._process._current._child.pid


def searcher(*arguments):
    command = [sys.executable, "-c", SEARCHER, *arguments]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, start_new_session=True)


def ends(pid):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
        if state[:1] in ("", "Z"):
            return True
        time.sleep(0.05)
    return False


def test_ctrl_c_keeps_the_best_coloring_and_the_process():
    with searcher() as python:
        pid = int(python.stdout.readline())
        os.killpg(python.pid, signal.SIGINT)  # As a terminal does.
        assert python.communicate(timeout=PATIENCE)[0] == "True 3\n"
    assert ends(pid)


def test_java_ends_with_python():
    with searcher("exit") as python:
        assert ends(int(python.stdout.readline()))


def test_java_ends_when_python_is_killed_though_a_fork_lives_on():
    with searcher("fork") as python:
        pid = int(python.stdout.readline())
        python.kill()
        assert ends(pid)


def test_a_death_fails_the_running_call_alone(hard):
    pricer = tinct.Pricer(nx.path_graph(3))
    victims = [java()]

    def kill(_):
        while victims:
            time.sleep(0.3)
            os.kill(victims.pop(), signal.SIGKILL)

    with pytest.raises(tinct.JavaError, match="signal 9"):
        tinct.color(hard, progress=kill)
    assert pricer.maximum([1, 3, 1]).weight == 3
    os.kill(java(), signal.SIGKILL)
    assert pricer.maximum([2, 3, 2]).weight == 4


def test_threads_get_their_own_answers_beside_a_long_search(hard):
    pricer = tinct.Pricer(nx.path_graph(3))
    begun = Event()
    with ThreadPoolExecutor(9) as pool:
        long = pool.submit(tinct.color, hard, threads=1, progress=lambda _: begun.set())
        assert begun.wait(PATIENCE)
        try:
            assert list(pool.map(lambda w: pricer.maximum([0, w, 0]).weight, range(200))) == list(range(200))
            assert not long.done()
        finally:
            tinct.stop()
        assert long.result(PATIENCE).status == "feasible"


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_fork_has_a_process_of_its_own():
    pricer = tinct.Pricer(nx.path_graph(3))
    parents = java()
    context = multiprocessing.get_context("fork")
    answers = context.Queue()
    child = context.Process(target=lambda: answers.put((pricer.maximum([1, 3, 1]).weight, java())))
    child.start()
    weight, childs = answers.get(timeout=PATIENCE)
    child.join()
    assert weight == 3 and childs != parents and ends(childs)
    assert pricer.maximum([2, 3, 2]).weight == 4 and java() == parents


@pytest.mark.parametrize(
    "variable, value, cause",
    [("JAVA_HOME", "/no/java", "Install Java 17"), ("TINCT_OPTS", "-XX:NoSuchFlag", "NoSuchFlag")],
)
def test_a_java_that_cannot_start_is_explained(monkeypatch, variable, value, cause):
    tinct.close()
    monkeypatch.setenv(variable, value)
    with pytest.raises(tinct.JavaError, match=cause):
        tinct.color([])
