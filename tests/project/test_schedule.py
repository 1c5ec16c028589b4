from xqcheck.project.driver.schedule import Schedule, in_order


def batches_of(schedule, jobs=2):
    """As if all batches took the same time."""
    batches = []
    while batch := schedule.next_batch(len(batches) % jobs):
        batches.append(batch)
    return batches


def test_batches_hold_each_file_once_with_the_large_ones_first():
    sizes = {f"q{number}": 1000 for number in range(200)} | {"large": 100_000}
    batches = batches_of(Schedule({path: {path} for path in sizes}, sizes, jobs=2))
    assert sorted(path for batch in batches for path in batch) == sorted(sizes)
    assert batches[1] == ["large"]
    assert len(batches[0]) > 2 >= len(batches[-1])


def test_a_small_file_that_calls_a_large_library_goes_early():
    sizes = {"alone": 30_000, "caller": 1000, "library": 500_000}
    needs = {"alone": {"alone"}, "caller": {"caller", "library"}}
    assert batches_of(Schedule(needs, sizes, jobs=2)) == [["caller"], ["alone"]]


def test_files_that_share_an_import_stay_in_one_worker():
    needs = {f"{library}{number}": {f"{library}{number}", library} for library in "ab" for number in range(4)}
    needs = {path: needed | {"common"} for path, needed in needs.items()}  # so that they are one group
    sizes = dict.fromkeys([*needs, "a", "b"], 100_000) | {"common": 1000}
    batches = batches_of(Schedule(needs, sizes, jobs=2))
    assert [path[0] for (path,) in batches] in (list("abababab"), list("babababa"))


def projects(*sizes):
    """Each is a chain of three modules of that size."""
    needs = {f"{name}{n}": {f"{name}{n}", f"{name}{max(n - 1, 0)}"} for name in "abc" for n in (2, 0, 1)}
    return Schedule(needs, {path: sizes["abc".index(path[0])] for path in needs}, jobs=2)


def test_a_worker_finishes_one_project_before_it_starts_or_joins_another():
    batches = batches_of(projects(100_000, 99_000, 98_000))
    assert "".join(path[0] for (path,) in batches) == "abababccc"


def test_a_worker_retires_between_large_projects_only():
    for size, expected in ((300_000, [False, False, True]), (30_000, [False] * 3)):
        schedule = projects(size, size, size)
        assert [schedule.next_batch(0) and schedule.retires(0) for _ in range(3)] == expected


def test_a_lone_process_takes_the_files_as_they_come():
    assert list(in_order({"a": 1000, "large": 200_000, "b": 1000, "c": 1000})) == [["a", "large"], ["b", "c"]]
