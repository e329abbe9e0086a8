"""The guide as a `LogitsProcessor` of Hugging Face. Only this module imports PyTorch."""

import torch
from transformers import LogitsProcessor

from kernmens.omr.guide.beams import Beams


class GuideProcessor(LogitsProcessor):  # type: ignore[misc]
    def __init__(self, beams: Beams, max_new_tokens: int) -> None:
        self._beams, self._limit = beams, max_new_tokens

    def __call__(self, input_ids: torch.Tensor, scores: torch.Tensor) -> torch.Tensor:
        guided = torch.full_like(scores, -torch.inf)
        for beam, (ids, row) in enumerate(zip(input_ids.tolist(), scores.tolist(), strict=True)):
            allowed = self._beams.allowed_within(ids, self._limit, row.__getitem__)
            # Another processor may have barred them all, and a beam must have a way on.
            is_barred = all(row[token] == -torch.inf for token in allowed)
            guided[beam, allowed] = 0 if is_barred else scores[beam, allowed]
        return guided
