# make -C native-c/fuzz [SECONDS=600]: fuzzes the key lexer and encoder under ASan and UBSan.
# The corpus and any finding go to native-c/target/fuzz.

SECONDS ?= 600
OUT := ../target/fuzz
SOURCES := lexer_fuzz.c ../src/base/error.c $(wildcard ../src/keys/*.c)

.PHONY: run
run: $(OUT)/lexer_fuzz $(OUT)/names.dict
	@mkdir -p $(OUT)/corpus
	$< -max_total_time=$(SECONDS) -max_len=512 -dict=$(OUT)/names.dict -artifact_prefix=$(OUT)/ \
		-print_final_stats=1 $(OUT)/corpus

$(OUT)/lexer_fuzz: $(SOURCES) $(wildcard ../src/keys/*.h)
	@mkdir -p $(@D)
	clang -std=c11 -D_GNU_SOURCE -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
		-I../include -I../src $(SOURCES) $(shell pkg-config --cflags --libs xkbcommon) -o $@

$(OUT)/names.dict: ../src/keys/keysyms.c
	@mkdir -p $(@D)
	sed -n 's/.*{"\([^"]*\)", XKB.*/"\\\\\1+"\n"\1"/p' $< > $@
