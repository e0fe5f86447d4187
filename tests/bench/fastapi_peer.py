"""The peer of a small solve: the progressive rule's requirement in FastAPI, which stores nothing."""

import math

from fastapi import FastAPI
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

app = FastAPI()


class Bank(BaseModel):
    capital_ratio: float = Field(0.105, gt=0, le=1)
    target_ratio: float = Field(0.105, gt=0, le=1)
    risk_multiplier: float = Field(1, gt=0, le=1.5)


@app.post("/v1/models/capital-rule/requirement")
async def requirement(bank: Bank) -> JSONResponse:
    leverage = min(bank.target_ratio / (2 * bank.capital_ratio), 1)
    required = bank.target_ratio * math.exp((bank.risk_multiplier * (1 - leverage)) ** 2 - 0.25)
    return JSONResponse({"result": {"required_ratio": required, "gap": required - bank.capital_ratio}})
