"""Hugging Face's libraries: the guide in `generate`, with a tiny model of random weights, and `datasets`."""

import pytest

from kernmens import omr

datasets = pytest.importorskip("datasets")
torch = pytest.importorskip("torch")
transformers = pytest.importorskip("transformers")

VOCABULARY = [
    "<pad>",
    "<bos>",
    "<eos>",
    "<t>",
    "<b>",
    "<s>",
    "*",
    "*-",
    "*^",
    "*v",
    "*M3/4",
    ".",
    "=",
    "2",
    "4",
    "8",
    "c",
    "e",
    "gg",
    "r",
    "#",
    "-",
    "q",
    "L",
    "J",
    "[",
    "]",
]
HEADER = "**kern\t**kern\n"


def model_of(seed):
    torch.manual_seed(seed)
    shape = {"n_embd": 16, "n_layer": 1, "n_head": 2, "initializer_range": 0.5}
    ids = {"pad_token_id": 0, "bos_token_id": 1, "eos_token_id": 2}
    config = transformers.GPT2Config(vocab_size=len(VOCABULARY) + 5, **shape, **ids)  # padded, as real ones are
    return transformers.GPT2LMHeadModel(config).eval()


def generated(seed, guide, **options):
    processors = [guide.logits_processor(HEADER, max_new_tokens=120)] if guide else []
    prompt = torch.ones((2, 1), dtype=torch.long)
    rows = model_of(seed).generate(
        prompt, attention_mask=prompt, max_new_tokens=120, logits_processor=processors, **options
    )
    return [[HEADER, *(VOCABULARY[index % len(VOCABULARY)] for index in row)] for row in rows.tolist()]


def is_valid(tokens):
    return not [d for d in omr.read(tokens).validate() if d.severity == "error" and d.code != "empty-prediction"]


BEAMS = {"num_beams": 4, "num_return_sequences": 4}


@pytest.mark.parametrize("options", [BEAMS, BEAMS | {"min_new_tokens": 100}, {"do_sample": True}, {}], ids=str)
@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_every_output_is_valid_and_ended(seed, strict, options):
    for tokens in generated(seed, omr.Guide(VOCABULARY, strict=strict), **options):
        assert is_valid(tokens), tokens
        assert "*-" in tokens or "<eos>" in tokens


def test_without_the_guide_they_are_not():
    assert not any(map(is_valid, generated(0, None, **BEAMS, min_new_tokens=100)))


def test_it_is_a_logits_processor():
    assert isinstance(omr.Guide(VOCABULARY).logits_processor(max_new_tokens=9), transformers.LogitsProcessor)


def test_a_limit_in_which_nothing_can_end_is_refused():
    with pytest.raises(ValueError, match=r"max_new_tokens is 2, but it takes . to end the prefix"):
        omr.Guide(VOCABULARY).logits_processor(HEADER, max_new_tokens=2)


def test_datasets_opens_a_data_set_with_its_three_splits(cli, save, tmp_path):
    for pitch in "cde":
        save(f"**kern\n*clefG2\n1{pitch}\n*-\n", f"scores/{pitch}.krn")
    cli("omr", "dataset", "scores", "-o", "out")
    loaded = datasets.load_dataset("out", cache_dir=tmp_path / "cache")
    assert {split: len(rows) for split, rows in loaded.items()} == {"train": 1, "val": 1, "test": 1}
    row = loaded["val"][0]
    assert row["image"].width > 100
    assert row["transcription"].startswith("**kern\n*clefG2\n")
