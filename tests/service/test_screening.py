import json


def test_a_screen_is_the_command_lines_and_follows_a_rebuild(serve, run, compile_words):
    path = compile_words(["hydroxyzine", "hydralazine", "warfarin"], "en").path
    server = serve("-d", path)
    answer = server.get("/v1/screen?word=Hydrazine&limit=2").json()
    assert answer == json.loads(run("screen", "Hydrazine", "-d", path, "--limit", 2, "--format", "json").stdout)
    [pair] = server.get("/v1/screen/pairs?min_score=70").json()["pairs"]
    assert (pair["word"], pair["match"]["word"]) == ("hydralazine", "hydroxyzine")
    compile_words(["warfarin"], "en")
    assert server.get("/v1/screen?word=Hydrazine").json()["searched"] == 1


def test_what_is_past_a_limit_is_refused(server):
    for query in ("?word=", "?word=" + "x" * 101, "?word=a&limit=5000", "?word=a&lang=fr", "", "/pairs?lang=en"):
        response = server.get("/v1/screen" + query)
        assert 400 <= response.status_code < 500 and response.json()["detail"]
