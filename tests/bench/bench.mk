BENCH_PACKAGES := wrk python3-fastapi python3-uvicorn python3-uvloop python3-httptools dynare octave

.PHONY: bench

bench: all $(BUILD)/bare-server ## measure beside the peers, which it installs; ONLY='service dsge' picks some
	@deploy/install-packages $(TEST_PACKAGES) $(BENCH_PACKAGES)
	@$(PYTHON) tests/bench/run.py $(ONLY)

$(BUILD)/bare-server: $(BUILD)/objects/tests/bench/bare_server.c.o
	@$(LINK) -o $@ $^ -lmicrohttpd
